// The editor, and the lines that a report marks in it.

import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import {
  defaultKeymap,
  history,
  historyKeymap,
  indentWithTab,
  isolateHistory,
} from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { python } from "@codemirror/lang-python";
import {
  bracketMatching,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from "@codemirror/language";
import { EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { say } from "./data";

const INDENT = "    ";
const MARK = Decoration.line({ class: "cm-marked-line" });

/** With the start of a line, it marks that one too. With `null`, it clears them all. */
const marking = StateEffect.define<number | null>();
/** A mark moves with its line. */
const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, { changes, effects }) {
    let after = before.map(changes);
    for (const { value } of effects.filter((effect) => effect.is(marking))) {
      after = value === null ? Decoration.none : after.update({ add: [MARK.range(value)] });
    }
    return after;
  },
  provide: (field) => EditorView.decorations.from(field),
});

export class Editor {
  private readonly view: EditorView;

  constructor(
    parent: HTMLElement,
    private readonly onChange: () => void,
    private readonly onSubmit: () => void,
  ) {
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Begins on another file, with nothing to undo. */
  open(language: string, doc: string): void {
    const submit = { key: "Mod-Enter", run: () => (this.onSubmit(), true) };
    const extensions = [
      language === "python" ? python() : javascript({ typescript: language === "typescript" }),
      syntaxHighlighting(classHighlighter),
      lineNumbers(),
      history(),
      indentUnit.of(INDENT),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      marks,
      keymap.of([
        submit,
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
        indentWithTab,
      ]),
      EditorView.contentAttributes.of({
        "aria-label": say("yourCode"),
        "aria-describedby": "keys",
        tabindex: "0",
      }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && this.onChange()),
    ];
    this.view.setState(EditorState.create({ doc, extensions }));
  }

  /** It is one step to undo. */
  replace(insert: string): void {
    if (insert === this.text) return;
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert },
      effects: marking.of(null),
      annotations: isolateHistory.of("full"),
    });
  }

  mark(line: number): void {
    const start = this.startOf(line);
    this.view.dispatch({ effects: marking.of(start) });
    // CodeMirror's own scrolling would move the page too, away from the report.
    const { scrollDOM } = this.view;
    scrollDOM.scrollTop = this.view.lineBlockAt(start).top - scrollDOM.clientHeight / 2;
  }

  clearMarks(): void {
    this.view.dispatch({ effects: marking.of(null) });
  }

  goTo(line: number): void {
    this.view.dispatch({ selection: { anchor: this.startOf(line) }, scrollIntoView: true });
    this.view.focus();
  }

  selectAll(): void {
    this.view.dispatch({ selection: { anchor: 0, head: this.view.state.doc.length } });
    this.view.focus();
  }

  private startOf(line: number): number {
    const { doc } = this.view.state;
    return doc.line(Math.min(line, doc.lines)).from;
  }
}
