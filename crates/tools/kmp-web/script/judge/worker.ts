// The worker that holds the judge. It does one job at a time, and never runs the learner's code.

import start, { chooseLocale, readSource, runJob } from "kmp-web";
import { download, shareReceived } from "./downloads";
import { FILES_OF, Toolchain } from "./toolchain";
import type { FromJudge, Job, ToJudge } from "./messages";

const PROGRESS_MILLISECONDS = 100;

const post = (message: FromJudge): void => postMessage(message);
const judge = download("judge.wasm").then((blob) => start({ module_or_path: blob.arrayBuffer() }));
const toolchains = new Map<string, Promise<Toolchain>>();
let stopTheJob = (): void => {};

function toolchainFor(language: string): Promise<Toolchain> {
  const known = toolchains.get(language) ?? load(language);
  toolchains.set(language, known);
  return known;
}

async function load(language: string): Promise<Toolchain> {
  const files = FILES_OF[language];
  const tell = (): void =>
    post({ kind: "loading", language, share: shareReceived(["judge.wasm", ...files]) });
  const timer = setInterval(tell, PROGRESS_MILLISECONDS);
  tell();
  const [toolchain] = await Promise.all([Toolchain.load(language), judge, ...files.map(download)]);
  clearInterval(timer);
  post({ kind: "loaded", language });
  return toolchain;
}

async function work(id: number, job: Job): Promise<void> {
  stopTheJob();
  const stopped = new Promise<void>((resolve) => (stopTheJob = resolve));
  const toolchain = await Promise.race([stopped, toolchainFor(job.language)]);
  const send = (json: string): void => post({ kind: "piece", id, json });
  if (toolchain) await runJob(JSON.stringify(job), toolchain, { send, stopped: () => stopped });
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
  else if (data.kind === "load") await toolchainFor(data.language);
  else if (data.kind === "job") await work(data.id, data.job);
  else if (data.kind === "read") await read(data.id, data.bytes);
  else stopTheJob();
};
onunhandledrejection = (event: PromiseRejectionEvent) => {
  event.preventDefault();
  post({ kind: "fault", error: String(event.reason) });
};
