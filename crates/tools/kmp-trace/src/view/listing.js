// Shows a step's code, in the reader's language. It follows stage.js in one script.
/* global byId, element, preferences, say */
/* exported offerLanguages, onLanguageChange, showCode */

const languageMenu = /** @type {HTMLSelectElement} */ (byId("language"));

/** A language that the trace lacks shows its first. */
function selectLanguage() {
  const chosen = preferences.get("language");
  const index = [...languageMenu.options].findIndex((option) => option.value === chosen);
  languageMenu.selectedIndex = Math.max(0, index);
}

/** @param {Listing[]} listings */
function offerLanguages(listings) {
  languageMenu.replaceChildren(...listings.map(({ language }) => new Option(language)));
  languageMenu.hidden = listings.length < 2;
  selectLanguage();
}

/** @param {() => void} redraw */
function onLanguageChange(redraw) {
  languageMenu.addEventListener("change", () => preferences.set("language", languageMenu.value));
  preferences.onChange("language", () => {
    if (languageMenu.length === 0) return;
    selectLanguage();
    redraw();
  });
}

/**
 * While a question is open, the current line would tell whether a fallback comes.
 * @param {Listing[]} listings @param {Step} step @param {boolean} isAsking
 */
function showCode(listings, { places }, isAsking) {
  const { functions } = listings[languageMenu.selectedIndex];
  const place = places[languageMenu.selectedIndex] ?? { function: 0, line: 0, variables: [] };
  const { path, lines } = functions[place.function];
  const shown = lines.map(([, text]) => {
    const line = element("div", "", text);
    // A line that is too long goes on below, further in than it began.
    line.style.setProperty("--indent", `${Math.max(0, text.search(/\S/))}ch`);
    return line;
  });
  const current = isAsking ? null : shown[lines.findIndex(([number]) => number === place.line)];
  current?.setAttribute("aria-current", "step");
  byId("file").textContent = isAsking ? path : say("file", path, place.line);
  byId("code").replaceChildren(...shown);
  const longest = Math.max(...functions.map((each) => each.lines.length));
  byId("code").style.setProperty("--lines", String(longest));
  byId("line").textContent = current?.textContent?.trim() ?? "";
  const variables = isAsking ? [] : place.variables;
  for (const list of document.querySelectorAll(".variables")) {
    list.replaceChildren(
      ...variables.map(([name, value]) => element("code", "", `${name} = ${value}`)),
    );
  }
}
