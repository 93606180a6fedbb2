// Draws one of the steps that html.rs made. Text goes in through textContent alone.
/* global withQuotations */
/* exported painter, racer, showSentence, useWords */

/**
 * @typedef {{start: number, end: number}} Span
 * @typedef {{kind: string, label: string, cells: string[]}} Lane
 * @typedef {{offset: number, filled: number, marks: [Span, string][], underlines: Span[]}} Row
 * @typedef {{language: string, functions: {path: string, lines: [number, string][]}[]}} Listing
 * @typedef {{function: number, line: number, variables: [string, string][]}} Place
 * @typedef {{scene: number, rows: Row[], focus: number, phase: string,
 *   counts: {table: number, search: number}, heading: string, reason: string,
 *   places: (Place | null)[], correction: string | null}} Step
 * @typedef {{steps: Span, posed: Pick<Step, "rows" | "focus" | "heading" | "reason">,
 *   answer: number, mistakes: [number, string][]}} Question
 * @typedef {{lanes: Lane[], ruler: string[], firstIndex: number}} Scene
 * @typedef {{name: string, counting: string, listings: Listing[], widestCell: number,
 *   scenes: Scene[], steps: Step[], questions: Question[]}} Run
 * @typedef {{words: Record<string, string>, main: Run, baseline: Run | null}} Data
 */

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {Data["words"]} */
let words = {};

/** @param {Data} data */
function useWords(data) {
  words = data.words;
}

/** A message in the page's language. @param {string} id @param {(string | number)[]} values */
const say = (id, ...values) => words[id].replace(/\$(\d)/g, (_, index) => `${values[index]}`);

/** @param {string} tag @param {string} className @param {string} text */
function element(tag, className, text = "") {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

/** @param {Row} row @param {number} index */
function classesOf(row, index) {
  /** @param {Span} span */
  const holds = (span) => span.start <= index && index < span.end;
  const mark = row.marks.findLast(([span]) => holds(span));
  const underline = row.underlines.find(holds);
  const classes = [
    "cell",
    mark?.[1],
    index >= row.filled && "unwritten",
    underline && "under",
    underline?.start === index && "first",
    underline?.end === index + 1 && "last",
  ];
  return classes.filter(Boolean).join(" ");
}

/**
 * Gives a function that draws a step. Cells last for a scene, so that the pattern is seen to slide.
 * @param {HTMLElement} stage @param {Run} run
 */
function painter(stage, run) {
  const [labels, track] = [element("div", "labels"), element("div", "track")];
  stage.replaceChildren(labels, track);
  stage.style.setProperty("--widest", String(run.widestCell));
  track.tabIndex = -1;
  let scene = -1;
  /** @type {HTMLElement[]} */
  let rows = [];

  /** @param {Lane} lane */
  function addLane({ kind, label, cells }) {
    const row = element("div", `lane ${kind}`);
    row.append(...cells.map((cell) => element("span", "cell", cell)));
    labels.append(element("div", `lane ${kind}`, label));
    return track.appendChild(row);
  }

  return (/** @type {Step} */ step) => {
    if (step.scene !== scene) {
      scene = step.scene;
      const { lanes, ruler, firstIndex } = run.scenes[scene];
      stage.style.setProperty("--columns", String(Math.max(1, ruler.length)));
      labels.replaceChildren();
      track.replaceChildren();
      addLane({ kind: "ruler", label: "", cells: ruler });
      rows = lanes.map(addLane);
      track.querySelectorAll(".pattern .cell").forEach((cell, index) => {
        const label = element("small", "");
        label.dataset.index = String(index + firstIndex);
        cell.append(label);
      });
    }
    step.rows.forEach((row, lane) => {
      rows[lane].style.setProperty("--offset", String(row.offset));
      const label = labels.children[lane + 1];
      label.classList.toggle("empty", row.filled === 0);
      [...rows[lane].children].forEach((cell, index) => (cell.className = classesOf(row, index)));
    });
    const ruler = track.children[0];
    const column = ruler.getBoundingClientRect().width / Math.max(1, ruler.childElementCount);
    const at = step.focus * column - track.scrollLeft;
    if (ruler.getBoundingClientRect().width <= track.clientWidth + 1) {
      track.scrollLeft = 0;
    } else if (at < column || at + column > track.clientWidth) {
      track.scrollLeft = step.focus * column - track.clientWidth * 0.6;
    }
  };
}

/** @param {string} id @param {string} sentence */
function showSentence(id, sentence) {
  byId(id).replaceChildren(...withQuotations(sentence));
}

/**
 * Gives a function that keeps the baseline level, comparison for comparison, until the last step
 * lets it finish.
 * @param {Run} main @param {Run} baseline
 */
function racer(main, baseline) {
  const paint = painter(byId("baseline-stage"), baseline);
  /** @param {Run} run */
  const lastOf = (run) => run.steps[run.steps.length - 1];
  const most = Math.max(1, lastOf(main).counts.search, lastOf(baseline).counts.search);
  byId("race-heading").textContent = say("baseline", baseline.name);
  byId("main-name").textContent = main.name;
  byId("baseline-name").textContent = baseline.name;

  return (/** @type {Step} */ step) => {
    const level = baseline.steps.find(
      ({ phase, counts }) => phase !== "table" && counts.search === step.counts.search,
    );
    const baselineStep = (step !== lastOf(main) && level) || lastOf(baseline);
    paint(baselineStep);
    for (const [side, { counts }] of Object.entries({ main: step, baseline: baselineStep })) {
      Object.assign(byId(`${side}-bar`), { max: most, value: counts.search });
      byId(`${side}-count`).textContent = say("compared", counts.search);
    }
  };
}
