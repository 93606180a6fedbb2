// What `kmp-web` asks of its page. Each run gets a new worker, and so a new interpreter.

import init, { judge } from "./kmp_web.js";

const POLL_MILLISECONDS = 5;

globalThis.startDriver = async (request) => {
  const worker = new Worker("worker.mjs", { type: "module" });
  // Starting Pyodide is not the solution's time.
  await new Promise((resolve, reject) => {
    [worker.onmessage, worker.onerror] = [resolve, reject];
  });
  const unread = [];
  worker.onmessage = ({ data }) => unread.push(data);
  worker.postMessage(JSON.parse(request));
  return {
    async replies() {
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
      return unread.splice(0).join("");
    },
    stop: () => worker.terminate(),
  };
};

await init();
export { judge };
