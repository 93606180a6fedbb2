// What the page was built with. `src/page/data.rs` makes it.

import { byId } from "./dom";

export interface Language {
  name: string;
  label: string;
  extension: string;
}

export interface Problem {
  number: string;
  title: string;
  statement: string;
  limits: string;
  examples: { input: string; text: string }[];
  /** By language, for those that a browser can run. */
  starters: Record<string, string>;
  fileStem: string;
  note: string;
  onLeetCode: string;
  next: { title: string; address: string } | null;
}

interface Data {
  words: Record<string, string>;
  maxSourceBytes: number;
  languages: Language[];
  problems: Problem[];
}

export const data: Data = JSON.parse(byId("data").textContent);

/** A message in the page's language. */
export function say(id: string, ...values: (string | number)[]): string {
  return data.words[id].replace(/\$(\d)/g, (_, index) => `${values[index]}`);
}
