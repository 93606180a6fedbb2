// Keeps the form, the page's address and the trace in step. It follows the player in one script.
/* global byId, element, load, show, showSentence, tracerBase64, wasm_bindgen */

/**
 * @typedef {{problem: string, title: string, choiceName: string, choiceLabel: string,
 *   choices: string[], defaultChoice: string, fields: string[], examples: string[][]}} Form
 * @typedef {{data: string, pasted: string[][], notes: string[],
 *   tableQuestion: {pattern: string, label: string} | null}} Reply
 */

const DEFAULT_PROBLEM = "28";
const tracer = wasm_bindgen;
const problemMenu = /** @type {HTMLSelectElement} */ (byId("problem"));
const choiceMenu = /** @type {HTMLSelectElement} */ (byId("choice"));
const tableEntries = /** @type {HTMLTextAreaElement} */ (byId("table-entries"));
/** @type {Form} */
let form;
/** The pattern whose table the reader can have checked. */
let tablePattern = "";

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

/** @param {string} name */
function labelledField(name) {
  const [label, field] = [element("label", "", name), document.createElement("textarea")];
  Object.assign(field, { name, rows: 1, spellcheck: false, autocapitalize: "off" });
  label.append(field);
  return label;
}

/** @param {string} problem @param {URLSearchParams} given */
function openForm(problem, given = new URLSearchParams()) {
  form = JSON.parse(tracer.form(problem));
  const choice = given.get(form.choiceName) ?? form.defaultChoice;
  // An unknown choice is kept, so that the tracer can say what is wrong with it.
  const choices = [...new Set([...form.choices, choice])];
  problemMenu.value = form.problem;
  choiceMenu.replaceChildren(...choices.map((name) => new Option(name)));
  choiceMenu.value = choice;
  byId("choosing").hidden = choices.length < 2;
  byId("choice-label").textContent = form.choiceLabel;
  byId("fields").replaceChildren(...form.fields.map(labelledField));
  const isGiven = form.fields.some((name) => given.has(name));
  fillFields(isGiven ? form.fields.map((name) => given.get(name) ?? "") : form.examples[0]);
  offerExamples(form.examples);
}

function writeAddress() {
  const query = new URLSearchParams({ problem: form.problem });
  if (choiceMenu.value !== form.defaultChoice) query.set(form.choiceName, choiceMenu.value);
  for (const { name, value } of fields()) query.set(name, value);
  /** @type {HTMLAnchorElement} */ (byId("edition")).search = `?${query}`;
  history.replaceState(null, "", `?${query}`);
}

/** @param {Reply} reply */
function showReply({ data, pasted, notes, tableQuestion }) {
  if (pasted.length > 0) fillFields(pasted[0]);
  if (pasted.length > 1) offerExamples([...pasted, ...form.examples]);
  byId("notes").textContent = notes.join("\n");
  byId("table-question").hidden = !tableQuestion?.pattern;
  byId("table-result").textContent = "";
  showSentence("table-label", tableQuestion?.label ?? "");
  tablePattern = tableQuestion?.pattern ?? "";
  load(JSON.parse(data));
}

/** @param {string} message Empty, for none. */
function showError(message) {
  byId("error").textContent = message;
  byId("player").inert = message !== "";
  if (message) byId("notes").textContent = "";
}

function update() {
  try {
    const values = fields().map((field) => field.value);
    showReply(JSON.parse(tracer.trace(form.problem, choiceMenu.value, values)));
    showError("");
  } catch (error) {
    showError(messageOf(error));
  }
  writeAddress();
}

function checkTable() {
  try {
    showSentence("table-result", JSON.parse(tracer.checkTable(tablePattern, tableEntries.value)));
  } catch (error) {
    showSentence("table-result", messageOf(error));
  }
}

function listen() {
  problemMenu.addEventListener("change", () => {
    openForm(problemMenu.value);
    update();
  });
  choiceMenu.addEventListener("change", update);
  byId("fields").addEventListener("input", update);
  byId("table-form").addEventListener("submit", (event) => {
    event.preventDefault();
    checkTable();
  });
  // The fields are text areas only so that a paste keeps its lines.
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    if (event.target instanceof HTMLTextAreaElement) event.preventDefault();
    if (event.target === tableEntries) checkTable();
  });
}

/** A page from a folder may not look into its frames, so the frame tells it its height. */
function fitIntoThePage() {
  document.documentElement.classList.add("embedded");
  const tell = () => parent.postMessage({ playerHeight: document.body.offsetHeight }, "*");
  new ResizeObserver(tell).observe(document.body);
}

async function start() {
  if (parent !== window) fitIntoThePage();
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
  update();
  const step = Number.parseInt(given.get("step") ?? "");
  if (step > 0 && !byId("player").hidden) show(step - 1);
}

start().catch((error) => showError(messageOf(error)));
