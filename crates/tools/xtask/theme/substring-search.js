// mdBook indexes words, and so finds nothing in Chinese. Its index also holds the text of each
// section, so this searches that for substrings, behind mdBook's own search box.

/** @typedef {{title: string, body: string, breadcrumbs: string}} Section */

/** How much of a section is shown on each side of a hit. */
const TEASER_CHARACTERS = 40;
/** A hit in a heading counts as this many in the text. */
const HEADING_WEIGHT = 10;

/** @param {string} text @param {string} term */
const countHits = (text, term) => text.toLowerCase().split(term).length - 1;

/** The spaces make mdBook take the hit for a word, and stress it. @param {string} body @param {string} term */
function teaser(body, term) {
  const start = body.toLowerCase().indexOf(term);
  if (start < 0) return body.slice(0, 2 * TEASER_CHARACTERS);
  const end = start + term.length;
  const before = body.slice(Math.max(0, start - TEASER_CHARACTERS), start);
  return `${before} ${body.slice(start, end)} ${body.slice(end, end + TEASER_CHARACTERS)}`;
}

/** The sections with every term, best first. @param {Record<string, Section>} sections @param {string} query */
function searchSections(sections, query) {
  // The pages have a space between Chinese and other characters, and readers seldom type it.
  const terms = query.toLowerCase().match(/\p{Script=Han}+|[^\p{Script=Han}\s]+/gu) ?? [query];
  const results = Object.entries(sections).flatMap(([ref, section]) => {
    const scores = terms.map(
      (term) => HEADING_WEIGHT * countHits(section.title, term) + countHits(section.body, term),
    );
    const score = scores.reduce((sum, each) => sum + each);
    const doc = { ...section, body: teaser(section.body, terms[0]) };
    return scores.includes(0) ? [] : [{ ref, doc, score }];
  });
  return results.sort((one, other) => other.score - one.score);
}

/** mdBook has only English for it, and writes that just after the search. @param {boolean} found */
function translateHeader(found) {
  const header = /** @type {HTMLElement} */ (document.querySelector(".searchresults-header"));
  const labels = document.getElementById("site-menu")?.dataset;
  queueMicrotask(() => (header.textContent = `${found ? labels?.results : labels?.noResults}`));
}

/** @param {{documentStore: {docs: Record<string, Section>}}} index */
Reflect.get(window, "elasticlunr").Index.load = (index) => ({
  search(/** @type {string} */ query) {
    const results = searchSections(index.documentStore.docs, query);
    translateHeader(results.length > 0);
    return results;
  },
});
