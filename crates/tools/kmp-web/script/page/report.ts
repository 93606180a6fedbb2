// The live region that holds a report, and its ties to the code that it is about.

import { type Problem, say } from "./data";
import { button, byId, element, link } from "./dom";
import type { Editor } from "./editor";
import { draw, type Offers, sentence, type ShownPiece } from "./pieces";

export class Report {
  /** The first input that it shows, if that can be watched. */
  watchable: string | undefined;
  private readonly region = byId("report");
  private readonly outdated = element("p", "outdated aside", say("isOutdated"));
  /** The code that it is about. */
  private source = "";

  constructor(
    private readonly editor: Editor,
    private readonly offers: Offers,
  ) {}

  set isBusy(isBusy: boolean) {
    this.region.setAttribute("aria-busy", String(isBusy));
  }

  /** Empties it, for a report on this code. */
  begin(source: string): void {
    // A button in it may have been pressed.
    if (this.region.contains(document.activeElement)) this.region.focus({ preventScroll: true });
    [this.source, this.watchable] = [source, undefined];
    this.region.replaceChildren();
    delete this.region.dataset.verdict;
    this.editor.clearMarks();
    this.compareWithTheEditor();
  }

  add(piece: ShownPiece): void {
    const drawn = this.region.appendChild(draw(piece, this.offers));
    if (piece.kind === "heading" && piece.verdict) this.region.dataset.verdict = piece.verdict;
    if (piece.kind === "case" && piece.canBeWatched) this.watchable ??= piece.text;
    this.compareWithTheEditor();
    if (this.source !== this.editor.text) return;
    if (piece.kind === "line") this.editor.mark(piece.number);
    // A report that is taller than the window is shown from its start, until a fix ends it.
    (piece.kind === "fix" ? drawn : this.region).scrollIntoView({ block: "nearest" });
    // Of several cases, the first that fails must not be out of sight.
    this.region.querySelector("h2.good ~ h2.bad")?.scrollIntoView({ block: "center" });
  }

  addSentence(text: string): void {
    this.region.append(sentence(text));
  }

  /** What an accepted solution leads to. */
  addNextSteps(problem: Problem): void {
    if (this.region.dataset.verdict !== "accepted") return;
    const copy = button(say("copy"), () => this.copy(copy), "primary");
    const leetCode = Object.assign(link(say("openLeetCode"), problem.onLeetCode), {
      target: "_blank",
    });
    const solution = link(say("ourSolution"), `${problem.note}#solution`);
    // A page that holds the editor has its own Next.
    const page = parent === window && problem.next;
    const next = page ? link(say("next", page.title), page.address) : "";
    this.region.append(
      element("div", "offers", copy, leetCode),
      element("div", "offers", solution, next),
    );
    if (this.source === this.editor.text) this.region.scrollIntoView({ block: "nearest" });
  }

  /** A fix to other code would undo what the learner has typed since. */
  compareWithTheEditor(): void {
    const isOutdated = this.region.hasChildNodes() && this.source !== this.editor.text;
    this.region.classList.toggle("is-outdated", isOutdated);
    if (!isOutdated) this.outdated.remove();
    else if (!this.outdated.isConnected) this.region.prepend(this.outdated);
    const buttons = this.region.querySelectorAll<HTMLButtonElement>(".needs-same-code");
    for (const each of buttons) each.disabled = isOutdated;
  }

  /** A page that is not served securely has no clipboard. */
  private async copy(pressed: HTMLElement): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.source);
      pressed.textContent = say("copied");
    } catch {
      this.editor.selectAll();
      pressed.textContent = say("copyByHand");
    }
  }
}
