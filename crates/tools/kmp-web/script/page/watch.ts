// The dialog in which the player steps through the learner's own code.

import { say } from "./data";
import { byId } from "./dom";

const dialog = byId<HTMLDialogElement>("watching");
const blank = byId<HTMLIFrameElement>("player");

/** `data` is for the player's `load`. Each time has a new frame, so none is left playing or broken. */
export function watch(input: string, data: string): void {
  const frame = Object.assign(blank.cloneNode() as HTMLIFrameElement, { src: "watch.html" });
  frame.addEventListener("load", () => frame.contentWindow?.postMessage(data));
  byId("player").replaceWith(frame);
  byId("watching-title").textContent = say("watching", input);
  dialog.showModal();
}

dialog.addEventListener("close", () => byId("player").replaceWith(blank));
addEventListener("message", ({ source }) => {
  if (source === byId<HTMLIFrameElement>("player").contentWindow) dialog.close();
});
