// Keeps the form, the page's address and the trace in step. It follows the player in one script.
/* global byId, element, load, pause, position, quizBox, show, showSentence, tracerBase64,
   wasm_bindgen, writeAddress */

/**
 * @typedef {{name: string, label: string}} Labelled
 * @typedef {{problem: string, title: string, choiceName: string, choiceLabel: string,
 *   choices: Labelled[], defaultChoice: string, fields: Labelled[], hasNewInputs: boolean,
 *   examples: string[][]}} Form
 * @typedef {{pattern: string, convention: string, label: string}} TableQuestion
 * @typedef {{data: string, notes: string[], tableQuestion: TableQuestion | null}} Reply
 */

const DEFAULT_PROBLEM = "28";
const TABLE = "table";
/** A trace that took longer than this is redone only when the typing pauses for as long. */
const SLOW_MILLISECONDS = 200;
const tracer = wasm_bindgen;
const problemMenu = /** @type {HTMLSelectElement} */ (byId("problem"));
const choiceMenu = /** @type {HTMLSelectElement} */ (byId("choice"));
const tableEntries = /** @type {HTMLTextAreaElement} */ (byId("table-entries"));
/** @type {Form} */
let form;
/** The table that the reader can have checked. @type {TableQuestion | null} */
let tableToCheck = null;
/** What the form held when the reader left it, by its problem. @type {Map<string, URLSearchParams>} */
const earlierInputs = new Map();
let wasSlow = false;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let waitingUpdate;

const fields = () => [...byId("fields").querySelectorAll("textarea")];

/** @param {unknown} error */
const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** @param {string[]} values */
function fillFields(values) {
  fields().forEach((field, index) => (field.value = values[index]));
}

/** @param {string[][]} examples */
function offerExamples(examples) {
  const buttons = examples.map((values) => {
    const button = element("button", "", values.map((value) => value || '""').join(", "));
    button.addEventListener("click", () => {
      fillFields(values);
      update();
    });
    return button;
  });
  byId("examples").replaceChildren(byId("examples").children[0], ...buttons);
}

/** @param {Labelled} labelled */
function labelledField({ name, label: text }) {
  const [label, field] = [element("label", "", text), document.createElement("textarea")];
  Object.assign(field, { name, rows: 1, spellcheck: false, autocapitalize: "off" });
  label.append(field);
  return label;
}

/** @param {string} problem @param {URLSearchParams} given */
function openForm(problem, given = new URLSearchParams()) {
  form = JSON.parse(tracer.form(problem));
  const choice = given.get(form.choiceName) ?? form.defaultChoice;
  // An unknown choice is kept, so that the tracer can say what is wrong with it.
  const isKnown = form.choices.some(({ name }) => name === choice);
  const choices = isKnown ? form.choices : [...form.choices, { name: choice, label: choice }];
  problemMenu.value = form.problem;
  choiceMenu.replaceChildren(...choices.map(({ name, label }) => new Option(label, name)));
  choiceMenu.value = choice;
  byId("pasting").hidden = form.problem === TABLE;
  byId("choosing").hidden = choices.length < 2;
  byId("choice-label").textContent = form.choiceLabel;
  byId("fields").replaceChildren(...form.fields.map(labelledField));
  byId("new-quiz").hidden = !form.hasNewInputs;
  const values = form.fields.map(({ name }) => given.get(name));
  if (values.some((value) => value !== null)) fillFields(values.map((value) => value ?? ""));
  else fillFields(given.has("quiz") && form.hasNewInputs ? newInput() : form.examples[0]);
  offerExamples(form.examples);
}

const newInput = () => tracer.newInput(form.problem, crypto.getRandomValues(new Uint32Array(1))[0]);

function inputAsQuery() {
  const query = new URLSearchParams({ problem: form.problem });
  if (choiceMenu.value !== form.defaultChoice) query.set(form.choiceName, choiceMenu.value);
  for (const { name, value } of fields()) query.set(name, value);
  return query;
}

function rememberPlace() {
  const query = inputAsQuery();
  if (position > 0) query.set("step", String(position + 1));
  if (quizBox.checked) query.set("quiz", "1");
  if (byId("table-result").textContent) query.set("check", tableEntries.value);
  writeAddress(query);
}

/** @param {Reply} reply */
function showReply({ data, notes, tableQuestion }) {
  byId("notes").textContent = notes.join("\n");
  byId("table-question").hidden = !tableQuestion?.pattern;
  byId("table-result").textContent = "";
  showSentence("table-label", tableQuestion?.label ?? "");
  tableToCheck = tableQuestion;
  load(JSON.parse(data));
}

/** @param {string} message Empty, for none. */
function showError(message) {
  byId("error").textContent = message;
  byId("player").inert = message !== "";
  if (message === "") return;
  byId("notes").textContent = "";
  pause();
}

function showTrace() {
  const began = performance.now();
  try {
    const values = fields().map((field) => field.value);
    showReply(JSON.parse(tracer.trace(form.problem, choiceMenu.value, values)));
    showError("");
  } catch (error) {
    showError(messageOf(error));
  }
  wasSlow = performance.now() - began > SLOW_MILLISECONDS;
}

function update() {
  showTrace();
  rememberPlace();
}

/** If the text is whole cases, the first fills the fields, and each gets a button. @param {string} text */
function spread(text) {
  /** @type {string[][]} */
  const cases = JSON.parse(tracer.pastedCases(form.problem, text));
  if (cases.length === 0) return false;
  fillFields(cases[0]);
  if (cases.length > 1) offerExamples([...cases, ...form.examples]);
  update();
  return true;
}

function checkTable() {
  if (!tableToCheck) return;
  try {
    const { pattern, convention } = tableToCheck;
    const finding = tracer.checkTable(pattern, convention, tableEntries.value);
    showSentence("table-result", JSON.parse(finding));
  } catch (error) {
    showSentence("table-result", messageOf(error));
  }
}

function listen() {
  problemMenu.addEventListener("change", () => {
    earlierInputs.set(form.problem, inputAsQuery());
    openForm(problemMenu.value, earlierInputs.get(problemMenu.value));
    update();
  });
  byId("new-quiz").addEventListener("click", () => {
    fillFields(newInput());
    quizBox.checked = true;
    update();
  });
  choiceMenu.addEventListener("change", update);
  byId("fields").addEventListener("input", () => {
    clearTimeout(waitingUpdate);
    if (wasSlow) waitingUpdate = setTimeout(update, SLOW_MILLISECONDS);
    else update();
  });
  byId("fields").addEventListener("paste", (event) => {
    if (spread(event.clipboardData?.getData("text") ?? "")) event.preventDefault();
  });
  byId("fields").addEventListener("change", () => fields().some(({ value }) => spread(value)));
  tableEntries.addEventListener("input", () => (byId("table-result").textContent = ""));
  byId("table-form").addEventListener("submit", (event) => {
    event.preventDefault();
    checkTable();
    rememberPlace();
  });
  // The fields are text areas only so that a paste keeps its lines.
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || event.shiftKey) return;
    if (event.target instanceof HTMLTextAreaElement) event.preventDefault();
    if (event.target === tableEntries) tableEntries.form?.requestSubmit();
  });
}

/** What the address holds beyond the input. @param {URLSearchParams} given */
function restorePlace(given) {
  if (byId("player").hidden) return;
  const step = Number.parseInt(given.get("step") ?? "");
  const isPicture = document.documentElement.classList.contains("picture");
  const likesMotion = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  if (step > 0) show(step - 1, isPicture && likesMotion);
  if (!given.has("check")) return;
  byId("table-question").toggleAttribute("open", true);
  tableEntries.value = given.get("check") ?? "";
  checkTable();
}

async function start() {
  // In a note, the code is a further spoiler.
  byId("listing").toggleAttribute("open", !document.documentElement.classList.contains("embedded"));
  const bytes = Uint8Array.from(atob(tracerBase64), (character) => character.charCodeAt(0));
  await tracer({ module_or_path: bytes });
  tracer.chooseLocale(document.documentElement.lang);
  /** @type {Form[]} */
  const forms = JSON.parse(tracer.forms());
  problemMenu.append(...forms.map(({ title, problem }) => new Option(title, problem)));
  listen();
  const given = new URLSearchParams(location.search);
  try {
    openForm(given.get("problem") ?? DEFAULT_PROBLEM, given);
  } catch (error) {
    openForm(DEFAULT_PROBLEM, given);
    throw error;
  }
  quizBox.checked = given.has("quiz");
  showTrace();
  restorePlace(given);
  rememberPlace();
}

start()
  .catch((error) => showError(messageOf(error)))
  .finally(() => document.addEventListener("step", rememberPlace));
