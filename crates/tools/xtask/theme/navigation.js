// The contents, the reader's place, and the frames in a page. It follows code.js in one script.
/* global create */
/* exported reveal */

/** A heading that is further down the screen than this share is not yet being read. */
const READING_LINE = 1 / 3;

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** Opens each fold that holds it, and scrolls to it. @param {Element} element @param {ScrollLogicalPosition} block */
function reveal(element, block) {
  for (const fold of document.querySelectorAll("details")) fold.open ||= fold.contains(element);
  element.scrollIntoView({ block });
}

function revealTheTarget() {
  const target = document.getElementById(decodedHash());
  if (target) reveal(target, "start");
}

function decodedHash() {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return "";
  }
}

/** Makes the link to the other edition lead to the section that is being read. */
function keepThePlace() {
  const headings = [...document.querySelectorAll(":is(h2, h3)[data-twin]")];
  const shown = headings.filter((heading) => !heading.closest("details:not([open])"));
  const topOf = (/** @type {Element} */ heading) => heading.getBoundingClientRect().top;
  // The last sections of a page cannot be scrolled to its top.
  const named = shown.find(
    (heading) =>
      heading.id === decodedHash() && topOf(heading) >= 0 && topOf(heading) < innerHeight,
  );
  const current = named ?? shown.findLast((heading) => topOf(heading) < innerHeight * READING_LINE);
  /** @type {HTMLAnchorElement} */ (byId("edition")).hash =
    current?.getAttribute("data-twin") ?? "";
}

/** @param {boolean} isOpen */
function showContents(isOpen) {
  byId("open-contents").setAttribute("aria-expanded", String(isOpen));
  document.body.classList.toggle("shows-contents", isOpen);
}

/** The editor is large, so it is fetched only when it is wanted. @param {HTMLAnchorElement} link */
function openEditorInPlace(link) {
  link.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const frame = create("iframe", { name: "embedded", src: link.href, title: link.textContent });
    frame.addEventListener("load", () => frame.focus(), { once: true });
    link.parentElement?.replaceWith(frame);
    frame.scrollIntoView({ block: "start" });
  });
}

byId("open-contents").addEventListener("click", () =>
  showContents(!document.body.classList.contains("shows-contents")),
);
addEventListener("keydown", ({ key }) => key === "Escape" && showContents(false));
for (const type of ["pointerdown", "focus", "click"]) {
  byId("edition").addEventListener(type, keepThePlace);
}
for (const link of document.querySelectorAll("a")) {
  if (link.matches(".editor a")) openEditorInPlace(link);
}
addEventListener("message", ({ source, data }) => {
  for (const frame of document.querySelectorAll("iframe")) {
    if (frame.contentWindow === source) frame.style.height = `${Math.ceil(data.frameHeight)}px`;
  }
});
const currentItem = /** @type {HTMLElement | null} */ (
  document.querySelector("#contents [aria-current]")
);
byId("contents").scrollTop = (currentItem?.offsetTop ?? 0) - innerHeight / 2;
addEventListener("hashchange", revealTheTarget);
revealTheTarget();
