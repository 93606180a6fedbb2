// The dialog in which the player steps through the learner's own code.

import { say } from "./data";
import { byId } from "./dom";

const dialog = byId<HTMLDialogElement>("watching");
const frame = byId<HTMLIFrameElement>("player");
let loaded: Promise<unknown> | undefined;

/** `data` is for the player's `load`. */
export async function watch(input: string, data: string): Promise<void> {
  loaded ??= new Promise((resolve) => {
    frame.addEventListener("load", resolve);
    frame.src = "watch.html";
  });
  await loaded;
  byId("watching-title").textContent = say("watching", input);
  dialog.showModal();
  frame.contentWindow?.postMessage(data);
}

dialog.addEventListener("close", () => frame.contentWindow?.postMessage(null));
addEventListener("message", ({ source }) => source === frame.contentWindow && dialog.close());
