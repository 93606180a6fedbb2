// Keeps a draft for each problem and language. The stored form is promised: see the site's manual.

const VERSION = 1;
const MAX_EARLIER = 20;
// Neither of these may crowd the code out of the storage.
const MAX_EARLIER_CHARACTERS = 200_000;
const MAX_INPUT_CHARACTERS = 20_000;

export interface Draft {
  source: string;
  /** The learner's own cases, as they typed them. */
  input: string;
  /** Code that was replaced, newest first. `time` is in milliseconds since 1970. */
  earlier: { time: number; source: string }[];
}

/** Why a draft is not being saved. It is the id of a message. */
export type Trouble = "cannotSave" | "newerDraft";

export function keyOf(problem: string, language: string): string {
  return `kmp-draft:${problem}:${language}`;
}

/** The draft with `source` among its earlier ones, unless that is blank. */
export function keeping(draft: Draft, source: string, time: number = Date.now()): Draft {
  if (source.trim() === "") return draft;
  const others = draft.earlier.filter((each) => each.source !== source);
  const older = fitting(others, MAX_EARLIER_CHARACTERS, (each) => each.source.length);
  return { ...draft, earlier: [{ time, source }, ...older].slice(0, MAX_EARLIER) };
}

/** As much of an input as is stored. */
export function storedPart(input: string): string {
  return fitting(input.split("\n"), MAX_INPUT_CHARACTERS, (line) => line.length + 1).join("\n");
}

/** Each item for which there is still room. */
function fitting<Item>(items: Item[], room: number, sizeOf: (item: Item) => number): Item[] {
  return items.filter((item) => {
    const fits = sizeOf(item) <= room;
    if (fits) room -= sizeOf(item);
    return fits;
  });
}

export class Drafts {
  /** Those that could not be stored. They last as long as the page. */
  private readonly unsaved = new Map<string, Draft>();
  /** What the storage held when this tab last read or wrote it. */
  private readonly seen = new Map<string, string | null>();

  /** Even naming a storage that is switched off throws. */
  constructor(private readonly storage: () => Storage) {}

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  /** `fresh` is for where there is none. */
  load(key: string, fresh: Draft): [Draft, Trouble | null] {
    const unsaved = this.unsaved.get(key);
    if (unsaved) return this.save(key, unsaved);
    try {
      const stored = this.storage().getItem(key);
      this.seen.set(key, stored);
      const draft = stored === null ? fresh : parse(stored, fresh);
      return draft ? [draft, null] : [fresh, "newerDraft"];
    } catch {
      return [fresh, "cannotSave"];
    }
  }

  /** Gives what was saved. If another tab has written unseen, its code is among the earlier drafts. */
  save(key: string, draft: Draft): [Draft, Trouble | null] {
    this.unsaved.set(key, draft);
    try {
      const stored = this.storage().getItem(key);
      const other = stored === null ? draft : parse(stored, draft);
      if (!other) return [draft, "newerDraft"];
      const saved = stored === this.seen.get(key) ? draft : merged(draft, other);
      const text = JSON.stringify({ version: VERSION, ...saved, input: storedPart(saved.input) });
      this.storage().setItem(key, text);
      this.seen.set(key, text);
      this.unsaved.delete(key);
      return [saved, null];
    } catch {
      return [draft, "cannotSave"];
    }
  }
}

function merged(own: Draft, other: Draft): Draft {
  const theirs = [...other.earlier, { time: Date.now(), source: other.source }];
  const all = [...own.earlier, ...theirs].filter(({ source }) => source !== own.source);
  all.sort((one, another) => one.time - another.time);
  const start: Draft = { ...own, earlier: [] };
  return all.reduce((draft, { source, time }) => keeping(draft, source, time), start);
}

/** `null` if a later version wrote it. Damaged text becomes an earlier draft of `fresh`. */
function parse(text: string, fresh: Draft): Draft | null {
  try {
    const { version, source, input, earlier } = JSON.parse(text);
    if (version > VERSION) return null;
    const texts: unknown[] = [source, input, ...earlier.map((each: Draft) => each.source)];
    if (texts.every((each) => typeof each === "string")) return { source, input, earlier };
  } catch {
    // It is damaged.
  }
  return keeping(fresh, text);
}
