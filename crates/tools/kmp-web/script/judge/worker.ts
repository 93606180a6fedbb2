// The worker that holds the judge. It does one job at a time, and never runs the learner's code.

import start, { chooseLocale, readSource, runJob } from "kmp-web";
import { download, shareReceived } from "./downloads";
import { FILES_OF, Interpreter } from "./interpreter";
import type { FromJudge, Job, ToJudge } from "./messages";

const PROGRESS_MILLISECONDS = 100;

const post = (message: FromJudge): void => postMessage(message);
const judge = download("judge.wasm").then((blob) => start({ module_or_path: blob.arrayBuffer() }));
const interpreters = new Map<string, Promise<Interpreter>>();
let stopTheJob = (): void => {};

function interpreterFor(language: string): Promise<Interpreter> {
  const known = interpreters.get(language) ?? load(language);
  interpreters.set(language, known);
  return known;
}

async function load(language: string): Promise<Interpreter> {
  const files = FILES_OF[language];
  const tell = (): void =>
    post({ kind: "loading", language, share: shareReceived(["judge.wasm", ...files]) });
  const timer = setInterval(tell, PROGRESS_MILLISECONDS);
  tell();
  const [interpreter] = await Promise.all([
    Interpreter.load(language),
    judge,
    ...files.map(download),
  ]);
  clearInterval(timer);
  post({ kind: "loaded", language });
  return interpreter;
}

async function work(id: number, job: Job): Promise<void> {
  stopTheJob();
  const stopped = new Promise<void>((resolve) => (stopTheJob = resolve));
  const interpreter = await Promise.race([stopped, interpreterFor(job.language)]);
  const send = (json: string): void => post({ kind: "piece", id, json });
  if (interpreter) await runJob(JSON.stringify(job), interpreter, { send, stopped: () => stopped });
  post({ kind: "done", id, text: "" });
}

async function read(id: number, bytes: Uint8Array): Promise<void> {
  await judge;
  try {
    post({ kind: "done", id, text: readSource(bytes) });
  } catch (error) {
    post({ kind: "refused", id, error: (error as Error).message });
  }
}

onmessage = async ({ data }: MessageEvent<ToJudge>) => {
  if (data.kind === "locale") await judge.then(() => chooseLocale(data.locale));
  else if (data.kind === "load") await interpreterFor(data.language);
  else if (data.kind === "job") await work(data.id, data.job);
  else if (data.kind === "read") await read(data.id, data.bytes);
  else stopTheJob();
};
onunhandledrejection = (event: PromiseRejectionEvent) => {
  event.preventDefault();
  post({ kind: "fault", error: String(event.reason) });
};
