// Searches the index that search.rs made. It follows navigation.js in one script.
// Chinese has no spaces between its words, so this looks for substrings, and uses no index of words.
/* global byId, create, decodedHash, reveal */

/**
 * @typedef {{page: string, title: string, id: string, heading: string, text: string,
 *   isFolded: boolean, isInTheCourse: boolean}} Section
 */

const MAX_RESULTS = 20;
/** How much of a section is shown on each side of a hit. */
const EXCERPT_CHARACTERS = 60;
/** What a hit counts for, by where it is. `phrase` is for all the terms side by side. */
const WEIGHTS = { title: 30, heading: 10, phrase: 8, text: 1 };
/** More hits than this in one text make it no better. */
const MAX_HITS = 5;
/** People type these in a question, and a section need not have them. */
const FILLERS = /^(a|an|the|is|it|of|in|to|do|does|how|what|why|是什么|什么是|为什么)$/;

const searchDialog = /** @type {HTMLDialogElement} */ (byId("search"));
const queryBox = /** @type {HTMLInputElement} */ (byId("query"));
/** @type {Promise<Section[]> | undefined} */
let sections;

/** @returns {Promise<Section[]>} */
function loadIndex() {
  const { top, index } = searchDialog.dataset;
  return (sections ??= new Promise((resolve) => {
    const script = create("script", { src: `${top}${index}` });
    script.addEventListener("load", () => resolve(Reflect.get(window, "searchIndex")));
    script.addEventListener("error", () => (sections = undefined));
    document.head.append(script);
  }));
}

/** The pages have a space between Chinese and other characters, and readers seldom type it. @param {string} query */
function termsOf(query) {
  const plain = query.normalize("NFKC").toLowerCase();
  const words = plain.match(/\p{Script=Han}+|[\p{Script=Latin}\d+#]+/gu) ?? [];
  const telling = words.filter((word) => !FILLERS.test(word));
  return telling.length > 0 ? telling : words;
}

/** A word matches where one begins, without its plural's s, and a number only whole. @param {string} term */
function patternOf(term) {
  if (/^\d+$/.test(term)) return `(?<!\\d)${term}(?!\\d)`;
  const stem = term.replace(/(?<=...[^s])s$/, "").replaceAll("+", "\\+");
  return /^[a-z]/.test(term) ? `(?<![a-z])${stem}` : stem;
}

/** @param {string} text @param {string} pattern */
const countHits = (text, pattern) => text.match(new RegExp(pattern, "gi"))?.length ?? 0;

/** It is 0 unless the section, with its page's title, has every term. @param {Section} section @param {string[]} patterns */
function scoreOf({ title, id, heading, text }, patterns) {
  const scores = patterns.map((pattern) => {
    // A title speaks for its page's top, and hardly for the sections below.
    const inTitle =
      Math.sign(countHits(title, pattern)) * (id === "" ? WEIGHTS.title : WEIGHTS.text);
    const inHeading = Math.sign(countHits(heading, pattern)) * WEIGHTS.heading;
    return inTitle + inHeading + Math.min(MAX_HITS, countHits(text, pattern)) * WEIGHTS.text;
  });
  const hasThePhrase = countHits(`${heading} ${text}`, patterns.join("s?[ –-]?")) > 0;
  const sum = scores.reduce((sum, each) => sum + each, hasThePhrase ? WEIGHTS.phrase : 0);
  return scores.includes(0) ? 0 : sum;
}

/** The course comes before the reference. @param {Section[]} all @param {string[]} patterns */
function bestSections(all, patterns) {
  const scored = all.map((section) => ({ ...section, score: scoreOf(section, patterns) }));
  const found = scored.filter(({ score }) => score > 0);
  found.sort((one, other) => +other.isInTheCourse - +one.isInTheCourse || other.score - one.score);
  const isFirstOfItsName = (/** @type {Section} */ one, /** @type {number} */ index) =>
    found.findIndex(({ page, heading }) => page === one.page && heading === one.heading) === index;
  return found.filter(isFirstOfItsName).slice(0, MAX_RESULTS);
}

/** @param {string} text @param {string[]} patterns */
function withMarks(text, patterns) {
  const parts = text.split(new RegExp(`(${patterns.join("|")})`, "gi"));
  return parts.map((textContent, index) =>
    index % 2 ? create("mark", { textContent }) : textContent,
  );
}

/** A fold may hold an answer, and so may the reference, so neither is quoted. @param {Section} section @param {string[]} patterns */
function excerptOf({ text, isFolded, isInTheCourse }, patterns) {
  if (isFolded) return [`${searchDialog.dataset.folded}`];
  if (!isInTheCourse) return [];
  const hit = Math.max(0, text.search(new RegExp(patterns.join("|"), "i")));
  const [start, end] = [Math.max(0, hit - EXCERPT_CHARACTERS), hit + 2 * EXCERPT_CHARACTERS];
  const shown = `${start > 0 ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
  return withMarks(shown, patterns);
}

async function search() {
  const all = await loadIndex();
  const query = new URLSearchParams({ highlight: queryBox.value });
  const patterns = termsOf(queryBox.value).map(patternOf);
  const items = (patterns.length > 0 ? bestSections(all, patterns) : []).map((section) => {
    const href = `${searchDialog.dataset.top}${section.page}?${query}#${section.id}`;
    const textContent = [section.title, section.heading].filter(Boolean).join(" › ");
    const [item, excerpt] = [create("li"), create("p")];
    excerpt.append(...excerptOf(section, patterns));
    item.append(create("a", { href, textContent }), excerpt);
    return item;
  });
  byId("results").replaceChildren(...items);
  const isFruitless = items.length === 0 && queryBox.value.trim() !== "";
  byId("search-status").textContent = isFruitless ? `${searchDialog.dataset.noResults}` : "";
}

/** Marks the terms that led here, and goes to the first in the section that was chosen. @param {string[]} patterns */
function markHits(patterns) {
  const article = /** @type {HTMLElement} */ (document.querySelector("article"));
  const prose = [...article.querySelectorAll(":not(pre, pre *, button)")];
  for (const node of prose.flatMap((element) => [...element.childNodes])) {
    if (node instanceof Text) node.replaceWith(...withMarks(node.data, patterns));
  }
  const section = document.getElementById(decodedHash());
  const isOnShow = (/** @type {Element} */ mark) => !mark.closest("details:not([open])");
  const follows = (/** @type {Element} */ mark) =>
    section && section.compareDocumentPosition(mark) & Node.DOCUMENT_POSITION_FOLLOWING;
  const first = [...article.querySelectorAll("mark")].filter(isOnShow).find(follows);
  // The browser goes to the section itself once the page has loaded.
  if (first) addEventListener("load", () => setTimeout(() => reveal(first, "nearest")));
}

function openSearch() {
  searchDialog.showModal();
  queryBox.select();
  loadIndex();
}

byId("open-search").addEventListener("click", openSearch);
byId("close-search").addEventListener("click", () => searchDialog.close());
byId("results").addEventListener("click", ({ target }) => {
  if (target instanceof HTMLAnchorElement) searchDialog.close();
});
queryBox.addEventListener("input", search);
queryBox.form?.addEventListener("submit", (event) => {
  event.preventDefault();
  byId("results").querySelector("a")?.click();
});
addEventListener("keydown", (event) => {
  if (event.key !== "/" || searchDialog.open || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  openSearch();
});
const soughtTerms = termsOf(new URLSearchParams(location.search).get("highlight") ?? "");
if (soughtTerms.length > 0) markHits(soughtTerms.map(patternOf));
