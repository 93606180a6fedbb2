// What every page of the site does, the player and the practice page too.
/* global preferences */

function offerTheOtherTheme() {
  const button = /** @type {HTMLElement} */ (document.getElementById("theme"));
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => (preferences.get("theme") ?? (systemIsDark.matches && "dark")) === "dark";
  const showState = () => button.setAttribute("aria-pressed", String(isDark()));
  button.addEventListener("click", () => preferences.set("theme", isDark() ? "light" : "dark"));
  preferences.onChange("theme", showState);
  systemIsDark.addEventListener("change", showState);
  showState();
}

function useTheLogoAsIcon() {
  const { src } = /** @type {HTMLImageElement} */ (document.querySelector("#home img"));
  document.head.append(Object.assign(document.createElement("link"), { rel: "icon", href: src }));
}

/** A page from a folder may not look into its frames, so the frame tells it its height. */
function fitIntoThePage() {
  document.documentElement.className = window.name;
  document.head.append(Object.assign(document.createElement("base"), { target: "_top" }));
  const tell = () => parent.postMessage({ frameHeight: document.body.offsetHeight }, "*");
  new ResizeObserver(tell).observe(document.body);
}

offerTheOtherTheme();
useTheLogoAsIcon();
if (parent !== window && window.name.startsWith("embedded")) fitIntoThePage();
