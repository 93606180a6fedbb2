// What the page and the judge's worker say to each other.

/** `Job` in `src/job.rs`. */
export interface Job {
  action: "run" | "submit" | "hint" | "watch";
  problem: string;
  language: string;
  source: string;
  input: string;
}

export type ToJudge =
  | { kind: "locale"; locale: string }
  | { kind: "load"; language: string }
  | { kind: "job"; id: number; job: Job }
  | { kind: "stop" }
  | { kind: "read"; id: number; bytes: Uint8Array };

export type FromJudge =
  /** `share` is of the bytes to download. Once that is 1, the interpreter is starting. */
  | { kind: "loading"; language: string; share: number }
  | { kind: "loaded"; language: string }
  | { kind: "piece"; id: number; json: string }
  | { kind: "done"; id: number; text: string }
  | { kind: "refused"; id: number; error: string }
  /** After this the worker is of no more use. */
  | { kind: "fault"; error: string };
