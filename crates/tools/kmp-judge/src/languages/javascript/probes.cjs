// The probes of an instrumented JavaScript solution.
"use strict";

const fs = require("node:fs");

const MOST_ELEMENTS = 600;
const log = fs.openSync("replies.kmp", "a");
const patches = fs
  .readFileSync("patches.kmp", "latin1")
  .split("\n")
  .filter(Boolean)
  .map((line) => line.split(" ").map(Number));

/** @param {any} root */
function preorder(root) {
  const [waiting, values] = [[root], /** @type {unknown[]} */ ([])];
  while (waiting.length > 0 && values.length < MOST_ELEMENTS) {
    const node = waiting.pop();
    values.push(node ? node.val : null);
    if (node) waiting.push(node.right, node.left);
  }
  return waiting.length > 0 ? {} : { tree: values };
}

/**
 * @param {any} value
 * @returns {unknown}
 */
function encodable(value, isNested = false) {
  if (value === null || typeof value === "boolean" || Number.isFinite(value)) return value;
  if (typeof value === "string" && value.length <= MOST_ELEMENTS) return value;
  if (!isNested && (Array.isArray(value) || ArrayBuffer.isView(value))) {
    const elements = /** @type {unknown[]} */ (value).slice(0, MOST_ELEMENTS);
    return Array.from(elements, (element) => encodable(element, true));
  }
  return value?.left === undefined ? { size: value?.size ?? value?.length } : preorder(value);
}

/**
 * @template T
 * @param {number} site
 * @param {T} value
 */
function pass(site, value) {
  fs.writeSync(log, `@${site} ${JSON.stringify(encodable(value))}\n`);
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

/** @param {(line: number) => void} step */
module.exports = (step) => ({
  /** @param {number} site */
  kmp_mark(site) {
    step(0);
    fs.writeSync(log, `@${site}\n`);
  },
  kmp_pass: pass,
  kmp_see: see,
  kmp_patch: patch,
});
