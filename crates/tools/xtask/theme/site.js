// What the site adds to mdBook's pages: the menu's links, the tabs, and the player's frames.

/** The player keeps its choice under the same key. */
const LANGUAGE_KEY = "kmp-language";
/** @type {Record<string, number>} */
const TAB_KEYS = { ArrowLeft: -1, ArrowRight: 1 };

/** The labels are attributes until now, so that the search does not find them on every page. */
function showMenu() {
  const menu = /** @type {HTMLElement} */ (document.getElementById("site-menu"));
  for (const link of menu.querySelectorAll("a")) link.textContent = link.dataset.label ?? "";
  document.querySelector(".right-buttons")?.append(menu);
  document
    .getElementById("mdbook-searchbar")
    ?.setAttribute("placeholder", `${menu.dataset.search}`);
}

/** A browser may refuse a page its storage. The choice then lasts only as long as the page. */
function recallLanguage() {
  try {
    return localStorage.getItem(LANGUAGE_KEY);
  } catch {
    return null;
  }
}

/** Tabs that lack the language show their first. @param {string | null} language */
function showLanguage(language) {
  for (const group of document.querySelectorAll(".tabs")) {
    const tabs = [...group.querySelectorAll("button[role=tab]")];
    const chosen = tabs.find((tab) => tab.textContent === language) ?? tabs[0];
    group.querySelectorAll("[role=tabpanel]").forEach((panel, index) => {
      const isChosen = tabs[index] === chosen;
      panel.toggleAttribute("hidden", !isChosen);
      tabs[index].setAttribute("aria-selected", String(isChosen));
      tabs[index].setAttribute("tabindex", isChosen ? "0" : "-1");
    });
  }
}

/** @param {string} language */
function chooseLanguage(language) {
  showLanguage(language);
  try {
    localStorage.setItem(LANGUAGE_KEY, language);
  } catch {
    // See recallLanguage.
  }
}

/** @param {Element} group */
function addTabs(group) {
  const tabs = [...group.children].map((panel) => {
    const language = panel.getAttribute("data-language") ?? "";
    Object.assign(panel, { role: "tabpanel", ariaLabel: language });
    const tab = document.createElement("button");
    Object.assign(tab, { role: "tab", textContent: language });
    tab.addEventListener("click", () => chooseLanguage(language));
    return tab;
  });
  const list = Object.assign(document.createElement("div"), { role: "tablist" });
  list.append(...tabs);
  list.addEventListener("keydown", (event) => {
    if (!(event.key in TAB_KEYS)) return;
    // mdBook would turn the page.
    event.stopPropagation();
    const index = tabs.findIndex((tab) => tab === event.target) + TAB_KEYS[event.key];
    const next = tabs[(index + tabs.length) % tabs.length];
    next.click();
    next.focus();
  });
  group.prepend(list);
}

/** mdBook searches when a key goes up, but an input method or a mouse adds text without one. */
function searchOnInput() {
  const box = document.getElementById("mdbook-searchbar");
  box?.addEventListener("input", () => box.dispatchEvent(new KeyboardEvent("keyup")));
}

showMenu();
searchOnInput();
document.querySelectorAll(".tabs").forEach(addTabs);
showLanguage(recallLanguage());
addEventListener("storage", () => showLanguage(recallLanguage()));
addEventListener("message", ({ source, data }) => {
  for (const frame of document.querySelectorAll("iframe")) {
    if (frame.contentWindow === source) frame.style.height = `${Math.ceil(data.playerHeight)}px`;
  }
});
