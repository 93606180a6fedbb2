// One run of a driver, as the judge's host sees it. `src/host/bindings.rs` says what each part is for.

import type { FromRunner, Order, Script } from "../runners/messages";
import type { Pool } from "./pool";

const POLL_MILLISECONDS = 5;
/** A runner that has not stopped by then is in a call that it cannot leave. */
const STOP_WITHIN_MILLISECONDS = 1000;
/** Long enough for the next run of the same job. */
const BRIEFLY_MILLISECONDS = 5000;

export class Running {
  printed = "";
  residentMib = 0;
  exit: string | undefined;
  private replies = "";
  private runner: Worker | undefined;
  private isWanted = true;
  private wake = (): void => {};
  private deadline: ReturnType<typeof setTimeout> | undefined;
  private readonly stopToken = URL.createObjectURL(new Blob(["."]));

  constructor(
    private readonly pool: Pool,
    private readonly script: Script,
  ) {}

  async began(): Promise<void> {
    const runner = await this.pool.take();
    if (!this.isWanted) return this.pool.release(runner);
    this.runner = runner;
    runner.onmessage = ({ data }: MessageEvent<FromRunner>) => this.hear(data);
    runner.onerror = (event) => {
      event.preventDefault();
      this.hear({ kind: "exit", status: event.message, next: "replace" });
    };
    runner.postMessage({ ...this.script, stopToken: this.stopToken } satisfies Order);
  }

  wait(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
      if (this.exit === undefined) setTimeout(resolve, POLL_MILLISECONDS);
      else resolve();
    });
  }

  takeReplies(): string {
    const { replies } = this;
    this.replies = "";
    return replies;
  }

  stop(): void {
    this.isWanted = false;
    URL.revokeObjectURL(this.stopToken);
    if (!this.runner) return;
    const giveUp = (): void => this.hear({ kind: "exit", status: "", next: "replace" });
    this.deadline = setTimeout(giveUp, STOP_WITHIN_MILLISECONDS);
  }

  private hear(message: FromRunner): void {
    if (typeof message === "string") this.replies += message;
    else if (message.kind === "printed") this.printed += message.text;
    else if (message.kind === "memory") this.residentMib = Math.max(this.residentMib, message.mib);
    else if (message.kind === "exit" && this.runner) {
      const { runner } = this;
      [this.runner, this.exit] = [undefined, message.status];
      clearTimeout(this.deadline);
      if (message.next === "replace") this.pool.replace(runner);
      else this.pool.release(runner, message.next === "reuse" ? undefined : BRIEFLY_MILLISECONDS);
      this.wake();
    }
  }
}
