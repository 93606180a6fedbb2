// A table that is too wide for the screen becomes a list of its rows. It follows code.js in one script.
/* global create */

/** Three columns of prose fit a phone only at a word or two to a line. */
const MAX_LINES_IN_A_CELL = 6;

/** @param {HTMLTableElement} table @param {HTMLElement} box */
function isCramped(table, box) {
  const lineHeight = Number.parseFloat(getComputedStyle(table).lineHeight);
  const isTall = (/** @type {HTMLElement} */ row) =>
    row.offsetHeight > (MAX_LINES_IN_A_CELL + 1) * lineHeight;
  return table.offsetWidth > box.clientWidth || [...table.rows].some(isTall);
}

for (const table of document.querySelectorAll("table")) {
  const headings = [...(table.tHead?.rows[0].cells ?? [])].map((cell) => cell.textContent ?? "");
  if (headings.length === 0) continue;
  for (const cell of table.querySelectorAll("td")) cell.dataset.label = headings[cell.cellIndex];
  const box = create("div");
  table.replaceWith(box);
  box.append(table);
  let width = 0;
  const fit = () => {
    if (box.clientWidth === width) return;
    width = box.clientWidth;
    table.classList.remove("stacked");
    table.classList.toggle("stacked", isCramped(table, box));
  };
  fit();
  // Stacking changes the height, which an observer may not do at once.
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(box);
}
