// What the judge's worker and a runner say to each other. A runner is a worker that runs drivers.

/** A program, as `build` in `src/host/mod.rs` sends it. */
export interface Script {
  files: [name: string, text: string][];
  /** The driver's, before those of a request. */
  args: string[];
  /** Stands for `kmp_` in our names. The learner's file does not hold it. */
  prefix: string;
  isBatch: boolean;
  memoryLimitMib: number;
  /** A message, with `$0` for a name that only Node has. */
  needsNode: string;
  /** A message, for when the browser refuses memory that is within the limit. */
  memoryRefused: string;
}

/** A script whose files and arguments include those of one request. */
export interface Order extends Script {
  /** The address of a blob, which is revoked to ask for a stop. See `channel.ts`. */
  stopToken: string;
}

/** What Python's runner is sent first. */
export interface PythonParts {
  interpreter: WebAssembly.Module;
  standardLibrary: Blob;
  sortedContainers: Blob;
}

/** A string is whole lines of replies. */
export type FromRunner =
  | string
  | { kind: "ready" }
  | { kind: "broken"; error: string }
  | { kind: "printed"; text: string }
  | { kind: "memory"; mib: number }
  | { kind: "exit"; status: string; next: "reuse" | "reuse-briefly" | "replace" };

/** Any further loops of a file go without one. */
export const MAX_CHECKPOINTS = 1024;
/** A file of a script in TypeScript: for each line that runs, the learner's line. */
export const ORIGINAL_LINES = "lines.json";
