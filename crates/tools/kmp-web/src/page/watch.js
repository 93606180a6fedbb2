// Shows the trace that the practice page sends, from its first wrong step. It follows the player.
/* global byId, load */

addEventListener("message", ({ source, origin, data }) => {
  if (source !== parent || origin !== location.origin) return;
  load(JSON.parse(data));
  byId("next").focus();
});

// The dialog around this frame does not hear its keys.
addEventListener("keydown", ({ key }) => key === "Escape" && parent.postMessage("close"));
