// Shows a step's code, in the reader's language. It follows stage.js in one script.
/* global byId, element, say */
/* exported offerLanguages, onLanguageChange, showCode */

/** The site's tabs keep their choice under the same key. */
const LANGUAGE_KEY = "kmp-language";
const languageMenu = /** @type {HTMLSelectElement} */ (byId("language"));

/** A browser may refuse a page its storage. The choice then lasts only as long as the page. */
function recallLanguage() {
  try {
    return localStorage.getItem(LANGUAGE_KEY) ?? languageMenu.value;
  } catch {
    return languageMenu.value;
  }
}

/** @param {string} language */
function selectLanguage(language) {
  const index = [...languageMenu.options].findIndex((option) => option.value === language);
  languageMenu.selectedIndex = Math.max(0, index);
}

/** @param {Listing[]} listings */
function offerLanguages(listings) {
  const chosen = recallLanguage();
  languageMenu.replaceChildren(...listings.map(({ language }) => new Option(language)));
  languageMenu.hidden = listings.length < 2;
  selectLanguage(chosen);
}

/** @param {() => void} redraw */
function onLanguageChange(redraw) {
  languageMenu.addEventListener("change", () => {
    redraw();
    try {
      localStorage.setItem(LANGUAGE_KEY, languageMenu.value);
    } catch {
      // See recallLanguage.
    }
  });
  addEventListener("storage", ({ key, newValue }) => {
    if (key !== LANGUAGE_KEY || languageMenu.length === 0) return;
    selectLanguage(newValue ?? "");
    redraw();
  });
}

/** @param {Listing[]} listings @param {Step} step @param {boolean} hidesValues */
function showCode(listings, { places }, hidesValues) {
  const { functions } = listings[languageMenu.selectedIndex];
  const place = places[languageMenu.selectedIndex] ?? { function: 0, line: 0, variables: [] };
  const { path, lines } = functions[place.function];
  const shown = lines.map(([, text]) => element("div", "", text));
  const current = shown[lines.findIndex(([number]) => number === place.line)];
  current?.setAttribute("aria-current", "step");
  byId("file").textContent = say("file", path, place.line);
  byId("code").replaceChildren(...shown);
  const longest = Math.max(...functions.map((each) => each.lines.length));
  byId("code").style.setProperty("--lines", String(longest));
  byId("line").textContent = current?.textContent?.trim() ?? "";
  const variables = hidesValues ? [] : place.variables;
  for (const list of document.querySelectorAll(".variables")) {
    list.replaceChildren(
      ...variables.map(([name, value]) => element("code", "", `${name} = ${value}`)),
    );
  }
}
