// The page's end of the judge's worker.

import type { FromJudge, Job, ToJudge } from "../judge/messages";
import { say } from "./data";
import { byId } from "./dom";
import type { Piece } from "./pieces";

/** `share` is as in `FromJudge`, or `null` when there is no more to wait for. */
type OnLoading = (language: string, share: number | null) => void;

interface Pending {
  onPiece?(piece: Piece): void;
  resolve(text: string): void;
  reject(error: Error): void;
}

/** No browser starts a worker from a folder. */
export const isInAFolder = location.protocol === "file:";

export class Judge {
  private worker: Worker | undefined;
  private readonly pending = new Map<number, Pending>();
  private language = "";
  private lastId = 0;

  constructor(private readonly onLoading: OnLoading) {}

  /** Begins to load it, while the learner types. */
  load(language: string): void {
    this.language = language;
    if (!isInAFolder) this.send({ kind: "load", language });
  }

  /** It ends the job before. It fails, with a message, only if the judge could not run. */
  async run(job: Job, onPiece: (piece: Piece) => void): Promise<void> {
    await this.ask((id) => ({ kind: "job", id, job }), onPiece);
  }

  stop(): void {
    this.worker?.postMessage({ kind: "stop" } satisfies ToJudge);
  }

  readSource(bytes: Uint8Array): Promise<string> {
    return this.ask((id) => ({ kind: "read", id, bytes }));
  }

  private ask(message: (id: number) => ToJudge, onPiece?: Pending["onPiece"]): Promise<string> {
    return new Promise((resolve, reject) => {
      if (isInAFolder) throw new Error(say("needsAServer"));
      this.pending.set(++this.lastId, { onPiece, resolve, reject });
      this.send(message(this.lastId));
    });
  }

  private send(message: ToJudge): void {
    try {
      this.worker ??= this.start();
      this.worker.postMessage(message);
    } catch (error) {
      this.fail(String(error));
    }
  }

  private start(): Worker {
    const address = new URL("worker.js", byId<HTMLScriptElement>("script").src);
    const worker = new Worker(address, { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<FromJudge>) => this.hear(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.fail(event.message ?? "worker.js");
    };
    worker.postMessage({ kind: "locale", locale: document.documentElement.lang } satisfies ToJudge);
    return worker;
  }

  private hear(message: FromJudge): void {
    if (message.kind === "fault") return this.fail(message.error);
    if (message.kind === "loading") return this.onLoading(message.language, message.share);
    if (message.kind === "loaded") return this.onLoading(message.language, null);
    const pending = this.pending.get(message.id);
    if (message.kind === "piece") return pending?.onPiece?.(JSON.parse(message.json));
    this.pending.delete(message.id);
    if (message.kind === "done") pending?.resolve(message.text);
    else pending?.reject(new Error(message.error));
  }

  /** The next job starts another worker. */
  private fail(error: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.onLoading(this.language, null);
    for (const { reject } of this.pending.values()) reject(new Error(say("fault", error)));
    this.pending.clear();
  }
}
