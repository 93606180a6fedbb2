// Keeps runners ready, so that a run seldom waits for one to start.

import type { FromRunner } from "../runners/messages";

/** The judge has at most two runs at once. While it has one, the other runner is the spare. */
const POOL_SIZE = 2;

export class Pool {
  /** Firefox collects a worker that nothing refers to, even one that is starting or at work. */
  private readonly all = new Set<Worker>();
  private readonly idle: Worker[] = [];
  private readonly waiting: ((runner: Worker) => void)[] = [];
  private readonly timers = new Map<Worker, ReturnType<typeof setTimeout>>();

  /** `parts`, if there are any, are sent to each new runner. */
  constructor(
    private readonly script: string,
    private readonly type: WorkerType,
    private readonly parts?: object,
  ) {}

  /** Waits for the first runner. The rest start after it, so as not to slow it down. */
  async fill(): Promise<void> {
    this.release(await this.start());
    for (let count = 1; count < POOL_SIZE; count++) this.add();
  }

  async take(): Promise<Worker> {
    // The one that ran last has had most of its code compiled.
    const runner = this.idle.pop();
    if (runner) {
      clearTimeout(this.timers.get(runner));
      this.timers.delete(runner);
      return runner;
    }
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  /** It is replaced, unless it is taken again within `milliseconds`. */
  release(runner: Worker, milliseconds?: number): void {
    const next = this.waiting.shift();
    if (next) return next(runner);
    this.idle.push(runner);
    if (milliseconds === undefined) return;
    const retire = (): void => {
      this.idle.splice(this.idle.indexOf(runner), 1);
      this.timers.delete(runner);
      this.replace(runner);
    };
    this.timers.set(runner, setTimeout(retire, milliseconds));
  }

  replace(runner: Worker): void {
    runner.terminate();
    this.all.delete(runner);
    this.add();
  }

  /** If that fails, so does the judge's worker, and the page starts another. */
  private add(): void {
    void this.start().then((runner) => this.release(runner));
  }

  private start(): Promise<Worker> {
    return new Promise((resolve, reject) => {
      const runner = new Worker(this.script, { type: this.type });
      this.all.add(runner);
      runner.onerror = (event) => {
        event.preventDefault();
        reject(new Error(event.message ?? "a worker did not start"));
      };
      runner.onmessage = ({ data }: MessageEvent<FromRunner>) => {
        if (typeof data === "string") return;
        if (data.kind === "ready") resolve(runner);
        if (data.kind === "broken") reject(new Error(data.error));
      };
      if (this.parts) runner.postMessage(this.parts);
    });
  }
}
