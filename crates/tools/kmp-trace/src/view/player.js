// Moves through the steps, and asks the quiz. It follows stage.js and listing.js in one script.
/* global byId, offerLanguages, onLanguageChange, painter, racer, say, showCode, showSentence,
   useWords */
/* exported load, pause */

const STEP_MILLISECONDS = 1600;

const slider = /** @type {HTMLInputElement} */ (byId("slider"));
const speed = /** @type {HTMLSelectElement} */ (byId("speed"));
const quiz = /** @type {HTMLInputElement} */ (byId("quiz"));
const guess = /** @type {HTMLInputElement} */ (byId("guess"));
/** @type {Run} */
let main;
/** Each draws a step on one stage. @type {((step: Step) => void)[]} */
let painters = [];
let last = 0;
/** What the reader answered, by step. @type {Map<number, number>} */
const guesses = new Map();
let position = 0;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;

/** Starts on another trace. @param {Data} data */
function load(data) {
  useWords(data);
  main = data.main;
  last = main.steps.length - 1;
  painters = [painter(byId("stage"), main)];
  if (data.baseline) painters.push(racer(main, data.baseline));
  guesses.clear();
  offerLanguages(main.listings);
  slider.max = String(last + 1);
  byId("race").hidden = !data.baseline;
  byId("wrong").hidden = firstWrong() < 0;
  byId("quiz-label").hidden = main.isOwnCode;
  byId("player").hidden = false;
  show(Math.max(0, firstWrong()));
}

function pause() {
  if (timer !== undefined) show(position);
}

const firstWrong = () => main.steps.findIndex((step) => step.correction);

/** @param {number} index @param {boolean} playOn */
function show(index, playOn = false) {
  position = Math.max(0, Math.min(last, index));
  const step = main.steps[position];
  const open = quiz.checked && !guesses.has(position) ? step.question : null;
  for (const paint of painters) paint(open ? { ...step, rows: open.rows } : step);
  showSentence("reason", (open ?? step).reason);
  showSentence("correction", step.correction ? say("wrongStep", step.correction) : "");
  showCode(main.listings, step, open !== null);
  showQuiz(step, open !== null);
  byId("heading").textContent = step.heading;
  slider.value = String(position + 1);
  slider.setAttribute("aria-valuetext", step.heading);
  byId("back").setAttribute("aria-disabled", String(position === 0));
  byId("next").setAttribute("aria-disabled", String(position === last));

  clearTimeout(timer);
  const delay = STEP_MILLISECONDS / Number(speed.value);
  const goesOn = playOn && !open && position < last;
  timer = goesOn ? setTimeout(() => show(position + 1, true), delay) : undefined;
  byId("play").textContent = say(timer === undefined ? "play" : "pause");
}

/** @param {Step} step @param {boolean} isOpen */
function showQuiz({ question }, isOpen) {
  const given = guesses.get(position);
  const right = [...guesses].filter(([at, value]) => main.steps[at].question?.answer === value);
  const total = main.steps.filter((step) => step.question).length;
  let result = "";
  if (question && given !== undefined) {
    result = given === question.answer ? say("right") : say("wrongGuess", question.answer, given);
  } else if (position === last) {
    result = say("score", right.length, total);
  }
  byId("result").textContent = quiz.checked ? result : "";
  byId("ask").hidden = !isOpen;
  guess.value = "";
  // Not while the reader is typing another input, or moving the slider.
  if (isOpen && !document.activeElement?.matches("textarea, #slider"))
    guess.focus({ preventScroll: true });
}

function playOrPause() {
  show(position === last ? 0 : position, timer === undefined);
}

/** @type {Record<string, () => void>} */
const keys = {
  ArrowLeft: () => show(position - 1),
  ArrowRight: () => show(position + 1),
  Home: () => show(0),
  End: () => show(last),
  " ": playOrPause,
};

/** Whether the control that has the focus needs this key itself. @param {KeyboardEvent} event */
function isForTheControl({ key, target }) {
  if (target === guess) return guess.value !== "";
  if (!(target instanceof HTMLElement)) return false;
  return target.matches(
    key === " " ? "button, select, summary, textarea, #quiz" : "select, textarea, #code",
  );
}

document.addEventListener("keydown", (event) => {
  const isModified = event.altKey || event.ctrlKey || event.metaKey;
  if (event.key in keys && main && !isModified && !isForTheControl(event)) {
    event.preventDefault();
    keys[event.key]();
  }
});
byId("back").addEventListener("click", keys.ArrowLeft);
byId("next").addEventListener("click", keys.ArrowRight);
byId("play").addEventListener("click", playOrPause);
slider.addEventListener("input", () => show(slider.valueAsNumber - 1));
speed.addEventListener("change", () => show(position, timer !== undefined));
quiz.addEventListener("change", () => {
  guesses.clear();
  show(0);
});
byId("ask").addEventListener("submit", (event) => {
  event.preventDefault();
  guesses.set(position, guess.valueAsNumber);
  show(position);
  byId("next").focus({ preventScroll: true });
});
byId("wrong").addEventListener("click", () => show(firstWrong()));
onLanguageChange(() => showCode(main.listings, main.steps[position], !byId("ask").hidden));
