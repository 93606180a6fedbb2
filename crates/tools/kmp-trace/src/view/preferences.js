// The reader's theme and programming language. Every page and frame of the site shares them.
/* exported preferences */

/** @typedef {"theme" | "language"} Preference */

const preferences = (() => {
  const PREFIX = "kmp-";
  const changes = new EventTarget();
  /** A browser may refuse a page its storage. A choice then lasts only as long as the page. */
  const unstored = new Map();
  addEventListener("storage", ({ key }) => changes.dispatchEvent(new Event(`${key}`)));
  return {
    /** @param {Preference} name @returns {string | null} */
    get(name) {
      try {
        return unstored.get(name) ?? localStorage.getItem(PREFIX + name);
      } catch {
        return null;
      }
    },
    /** @param {Preference} name @param {string} value */
    set(name, value) {
      try {
        localStorage.setItem(PREFIX + name, value);
      } catch {
        unstored.set(name, value);
      }
      changes.dispatchEvent(new Event(PREFIX + name));
    },
    /** @param {Preference} name @param {() => void} listener */
    onChange: (name, listener) => changes.addEventListener(PREFIX + name, listener),
  };
})();

/** Until the reader chooses a theme, the system's holds. */
function applyTheme() {
  const theme = preferences.get("theme");
  if (theme !== "light" && theme !== "dark") return;
  document.documentElement.style.colorScheme = theme;
  const darkColours = document.getElementById("dark-colours");
  darkColours?.setAttribute("media", theme === "dark" ? "all" : "not all");
}

applyTheme();
preferences.onChange("theme", applyTheme);
