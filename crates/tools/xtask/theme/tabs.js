// Shows a solution in the reader's language. It follows code.js in one script.
/* global create, preferences */

/** @type {Record<string, number>} */
const TAB_KEYS = { ArrowLeft: -1, ArrowRight: 1 };

/** Tabs that lack the language show their first. */
function showLanguage() {
  const language = preferences.get("language");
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

/** @param {Element} group */
function addTabs(group) {
  const tabs = [...group.children].map((panel) => {
    const language = panel.getAttribute("data-language") ?? "";
    Object.assign(panel, { role: "tabpanel", ariaLabel: language });
    const tab = create("button", { role: "tab", textContent: language });
    tab.addEventListener("click", () => preferences.set("language", language));
    return tab;
  });
  const list = create("div", { role: "tablist" });
  list.append(...tabs);
  list.addEventListener("keydown", (event) => {
    if (!(event.key in TAB_KEYS)) return;
    const index = tabs.findIndex((tab) => tab === event.target) + TAB_KEYS[event.key];
    const next = tabs[(index + tabs.length) % tabs.length];
    next.click();
    next.focus();
  });
  group.prepend(list);
}

document.querySelectorAll(".tabs").forEach(addTabs);
showLanguage();
preferences.onChange("language", showLanguage);
