// The probes of an instrumented JavaScript solution.
"use strict";

let maxElements = 0;
/** @type {(line: string) => void} */
let reply;
/** @type {number[][]} */
let patches;

/** @param {any} root */
function preorder(root) {
  const [waiting, values] = [[root], /** @type {unknown[]} */ ([])];
  while (waiting.length > 0 && values.length < maxElements) {
    const node = waiting.pop();
    values.push(node ? node.val : null);
    if (node) waiting.push(node.right, node.left);
  }
  return waiting.length > 0 ? {} : { tree: values };
}

/** @param {any} node */
function linked(node) {
  const values = [];
  for (; node && values.length < maxElements; node = node.next) values.push(node.val);
  return node ? {} : { linked: values };
}

/**
 * @param {any} value
 * @returns {unknown}
 */
function encodable(value, isNested = false) {
  if (value === null || typeof value === "boolean" || Number.isFinite(value)) return value;
  if (typeof value === "string" && value.length <= maxElements) return value;
  if (!isNested && (Array.isArray(value) || ArrayBuffer.isView(value))) {
    const elements = /** @type {unknown[]} */ (value).slice(0, maxElements);
    return Array.from(elements, (element) => encodable(element, true));
  }
  if (value?.val !== undefined && value.next !== undefined) return linked(value);
  return value?.left === undefined ? { size: value?.size ?? value?.length } : preorder(value);
}

/**
 * @template T
 * @param {number} site
 * @param {T} value
 */
function pass(site, value) {
  reply(`probe ${site} ${JSON.stringify(encodable(value))}`);
  return value;
}

/**
 * @param {number} site
 * @param {() => unknown} read
 */
function see(site, read) {
  try {
    pass(site, read());
  } catch {
    // The variable has no value yet.
  }
}

/**
 * @param {number} site
 * @param {() => number[]} read
 */
function patch(site, read) {
  if (patches[0]?.[0] !== site) return;
  const [, first, ...entries] = patches.shift() ?? [];
  entries.forEach((entry, index) => (read()[first + index] = entry));
}

/**
 * @param {(line: number) => void} step
 * @param {(line: string) => void} send
 * @param {string} patchLines
 * @param {number} limit
 */
module.exports = (step, send, patchLines, limit) => {
  [reply, maxElements] = [send, limit];
  patches = patchLines.split("\n").map((line) => line.split(" ").filter(Boolean).map(Number));
  const mark = (/** @type {number} */ site) => {
    step(0);
    reply(`probe ${site}`);
  };
  return { kmp_mark: mark, kmp_pass: pass, kmp_see: see, kmp_patch: patch };
};
