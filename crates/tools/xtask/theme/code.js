// Colours each block of code, lets its long lines go on below, and gives it a Copy button.
/* global hljs */

const PROMPT = "$ ";
const COPIED_MILLISECONDS = 2000;
/** These hold pictures made of characters, which must not wrap. */
const PICTURE_LANGUAGES = ["console", "text", ""];

/** @template {keyof HTMLElementTagNameMap} T @param {T} tag @param {object} properties */
const create = (tag, properties = {}) => Object.assign(document.createElement(tag), properties);

/** A span that runs over several lines is closed and opened again at each break. @param {string} html */
function splitIntoLines(html) {
  /** @type {string[]} */
  const open = [];
  return html.split(/(?<=\n)/).map((line) => {
    const opening = open.join("");
    for (const [tag] of line.matchAll(/<[^>]+>/g)) {
      if (tag.startsWith("</")) open.pop();
      else open.push(tag);
    }
    return opening + line + "</span>".repeat(open.length);
  });
}

/** Lets the style move a comment that follows code. @param {HTMLElement} line */
function setCommentApart(line) {
  const comment = line.lastElementChild;
  const [whole, text] = [line.textContent ?? "", comment?.textContent ?? ""];
  const followsCode = whole.trim() !== text.trim() && whole.trimEnd().endsWith(text);
  if (!comment?.matches(".hljs-comment") || !followsCode) return line;
  comment.append(comment.nextSibling ?? "");
  const code = create("span");
  code.append(...[...line.childNodes].filter((node) => node !== comment));
  line.prepend(code);
  line.classList.add("commented");
  return line;
}

/** @param {Element} code @param {string} language */
function colour(code, language) {
  const known = hljs.getLanguage(language) ? language : "plaintext";
  // The highlighter escapes the text.
  const html = hljs.highlight(code.textContent ?? "", { language: known }).value;
  const lines = splitIntoLines(html).map((innerHTML) => {
    const line = create("span", { className: "line", innerHTML });
    line.style.setProperty("--indent", `${Math.max(0, line.textContent.search(/\S/))}ch`);
    return setCommentApart(line);
  });
  code.replaceChildren(...lines);
}

/** Of a transcript, only the commands can be pasted. @param {string} text @param {string} language */
function textToCopy(text, language) {
  if (language !== "console") return text;
  const commands = text.split("\n").filter((line) => line.startsWith(PROMPT));
  return commands.map((line) => line.slice(PROMPT.length)).join("\n");
}

/** @param {Element} code @param {string} text */
function copyButton(code, text) {
  const { copy, copied } = document.body.dataset;
  const button = create("button", { className: "copy", type: "button", textContent: copy });
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = copied ?? "";
      setTimeout(() => (button.textContent = copy ?? ""), COPIED_MILLISECONDS);
    } catch {
      // A page without HTTPS has no clipboard. The reader can then copy by hand.
      getSelection()?.selectAllChildren(code);
    }
  });
  return button;
}

for (const code of document.querySelectorAll("pre > code")) {
  const [pre, box] = [/** @type {HTMLElement} */ (code.parentElement), create("div")];
  const language = code.className.replace("language-", "");
  const text = textToCopy(code.textContent ?? "", language);
  box.className = "code";
  pre.replaceWith(box);
  if (language !== "text") box.append(copyButton(code, text));
  box.append(pre);
  if (PICTURE_LANGUAGES.includes(language)) pre.tabIndex = 0;
  else colour(code, language);
}
