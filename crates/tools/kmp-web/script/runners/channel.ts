// A runner's line to the judge, for one run.
//
// A busy worker hears no message, and a static host allows no shared memory. So the runner asks now
// and then whether a blob still exists, which needs no network. Being terminated would cost Python
// seconds, and Chromium lets a terminated worker run on for two.

import type { FromRunner } from "./messages";

const LOOK_EVERY_MILLISECONDS = 100;
const MAX_PRINTED_CHARACTERS = 64_000;
/** Of what comes after those, this much of the end is kept, for a crash. */
const LAST_PRINTED_CHARACTERS = 4000;
const MAX_HELD_CHARACTERS = 64_000;
const QUICK_MILLISECONDS = 2;

// The learner's code may assign to any global name.
export const now: () => number = performance.now.bind(performance);
export const post: (message: FromRunner) => void = postMessage.bind(globalThis);
const [Request, Bytes, { createObjectURL }] = [XMLHttpRequest, Blob, URL];

/** Unwinds a driver that the judge wants no more from. */
export class Stopped extends Error {}

export class Channel {
  /** At the last reply that was no probe. */
  caseBeganAt = now();
  private lookedAt = now();
  private hasStopped = false;
  private printed = 0;
  private lastPrinted = "";
  /** Probes come by the million, and wait for the reply that ends their case. */
  private held = "";

  constructor(
    private readonly stopToken: string,
    private readonly onLook: () => void = () => {},
  ) {}

  /** Takes one line, with its end. */
  reply(line: string): void {
    const [time, isProbe] = [now(), line.startsWith("probe")];
    if (this.isStopped(time)) throw new Stopped();
    this.held += line;
    if (!isProbe) this.flushPrinted();
    if (!isProbe) this.caseBeganAt = time;
    if (!isProbe || this.held.length > MAX_HELD_CHARACTERS) this.flush();
  }

  /** Makes a last reply, which has no line end. */
  end(line: string): void {
    this.flushPrinted();
    if (!this.hasStopped) post(`${this.held}${line}\n`);
    this.hasStopped = true;
  }

  /** Makes a last reply, and unwinds the driver. */
  stopWith(line: string): never {
    this.end(line);
    throw new Stopped();
  }

  print(text: string): void {
    const room = MAX_PRINTED_CHARACTERS - this.printed;
    this.printed += text.length;
    if (room > 0) post({ kind: "printed", text: text.slice(0, room) });
    if (room < text.length) {
      this.lastPrinted = (this.lastPrinted + text.slice(Math.max(room, 0))).slice(
        -LAST_PRINTED_CHARACTERS,
      );
    }
  }

  /** It is cheap, and is to be asked often. */
  isStopped(time: number = now()): boolean {
    if (!this.hasStopped && time - this.lookedAt > LOOK_EVERY_MILLISECONDS) {
      this.flush();
      this.onLook();
      // Where no blob can be read at all, as under a strict policy, the runner is terminated instead.
      this.hasStopped = !exists(this.stopToken) && exists(createObjectURL(new Bytes(["."])));
      this.lookedAt = now();
    }
    return this.hasStopped;
  }

  private flushPrinted(): void {
    if (this.lastPrinted !== "") post({ kind: "printed", text: this.lastPrinted });
    this.lastPrinted = "";
  }

  private flush(): void {
    if (this.held !== "") post(this.held);
    this.held = "";
  }
}

function exists(blob: string): boolean {
  try {
    const request = new Request();
    request.open("GET", blob, false);
    request.send();
    return request.status === 200;
  } catch {
    return false;
  }
}

/** How many turns of a loop may pass before the clock is read again: more, while they are quick. */
export function nextStride(stride: number, milliseconds: number, most: number): number {
  return milliseconds < QUICK_MILLISECONDS ? Math.min(2 * stride + 1, most) : 0;
}
