// Sets a sentence's quotations as code. The player's one script begins with this.

/**
 * A quotation runs to a backtick that ends a word, or has Chinese punctuation after it.
 * @param {string} sentence
 */
export function withQuotations(sentence) {
  const parts = sentence.split(
    /(?<=^|[ \u3000-\u303f\uff00-\uffef])`(.+?)`(?=[.,:;?)]*(?:[ \u3000-\u303f\uff00-\uffef]|$))/,
  );
  return parts.map((textContent, index) =>
    index % 2 ? Object.assign(document.createElement("code"), { textContent }) : textContent,
  );
}
