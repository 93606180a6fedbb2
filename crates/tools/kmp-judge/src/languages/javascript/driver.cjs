// Calls a JavaScript solution on each input. Arguments: an expression that gives the function, the
// signature's types, the memory limit, the message for a missing function, and then the three that
// every driver gets.
"use strict";

const fs = require("node:fs");
const { SourceMap } = require("node:module");
const util = require("node:util");
const vm = require("node:vm");
const { Worker, isMainThread } = require("node:worker_threads");

const UNTIMED = 200;
const LAST_STEPS = 1000;
const STEPS_FOR_LOADING = 1e7;
const [callee, types, memoryMib, lacksMethod, mode, first, end] = process.argv.slice(2);
const kinds = types.split(",");
const replies = fs.openSync("replies.kmp", "a");
let stepsLeft = Infinity;
let looping = [Infinity, 0];

class TreeNode {
  /**
   * @param {number} val
   * @param {TreeNode | null} left
   * @param {TreeNode | null} right
   */
  constructor(val = 0, left = null, right = null) {
    this.val = val;
    this.left = left;
    this.right = right;
  }
}

/** @param {string} text */
function reply(text) {
  fs.writeSync(replies, text);
}

/** Windows counts a program's time only in steps of 16 ms. */
function clock() {
  if (process.platform === "win32") return Math.round(performance.now() * 1e6);
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
}

/** @param {number} line */
function step(line) {
  if (--stepsLeft >= LAST_STEPS) return;
  looping = [Math.min(looping[0], line), Math.max(looping[1], line)];
  if (stepsLeft < 0) throw new Error("out of steps");
}

/**
 * @param {string} field
 * @param {number} index
 */
function read(field, index) {
  if (kinds[index] === "Text") return field;
  /** @type {number[]} */
  const numbers = JSON.parse(`[${field}]`);
  if (kinds[index] !== "Tree") return kinds[index] === "List" ? numbers : numbers[0];
  // Index 0 stands for no child, and is null until the root is made, last.
  const nodes = new Array(numbers.length / 3).fill(null);
  for (let at = numbers.length - 3; at >= 0; at -= 3) {
    nodes[at / 3] = new TreeNode(numbers[at], nodes[numbers[at + 1]], nodes[numbers[at + 2]]);
  }
  return nodes[0];
}

/** @param {unknown} answer */
function encode(answer) {
  if (kinds[kinds.length - 1] === "Boolean") return String(Boolean(answer));
  if (typeof answer === "bigint") return String(answer);
  if (typeof answer === "number" && !Number.isFinite(answer)) return `["${answer}"]`;
  return JSON.stringify(answer) ?? "null";
}

/**
 * @param {number} mutant
 * @returns {((...values: unknown[]) => unknown) | null}
 */
function load(mutant) {
  const filename = `solution${mutant}.js`;
  const source = `${fs.readFileSync(filename, "utf8")}\n;return ${callee};`;
  const ignore = () => {};
  /** @param {unknown[]} values */
  const print = (...values) => fs.writeSync(1, `${util.format(...values)}\n`);
  const console = new Proxy({}, { get: () => (mode === "loud" ? print : ignore) });
  // These come from around the file, so that it may declare the same names itself.
  Object.assign(globalThis, {
    TreeNode,
    console,
    require,
    exports: {},
    module: {},
    kmp_step: step,
  });
  return vm.compileFunction(source, [], { filename })();
}

/**
 * The user's line, which for TypeScript is not the line that ran.
 * @param {string} stack
 * @param {boolean} isInnermost
 */
function lineOf(stack, isInnermost) {
  const frames = [...stack.matchAll(/solution0\.js:(\d+):?(\d*)/g)];
  const [, line, column] = frames[isInnermost ? 0 : frames.length - 1] ?? [];
  if (!line || !fs.existsSync("solution0.js.map")) return Number(line ?? 0);
  const map = new SourceMap(JSON.parse(fs.readFileSync("solution0.js.map", "utf8")));
  const entry = map.findEntry(Number(line) - 1, Number(column) - 1);
  return "originalLine" in entry ? entry.originalLine + 1 : 0;
}

/**
 * @param {any} error
 * @param {boolean} isLoaded
 */
function describe(error, isLoaded) {
  const stack = String(error?.stack ?? "");
  const line = lineOf(stack, isLoaded);
  // Only an error from the compiler opens with its place.
  if (stack.startsWith("solution0.js") && error instanceof SyntaxError) {
    return `unfit ${line} ${JSON.stringify(stack.split("\n    at ")[0])}`;
  }
  return `crash ${line} ${JSON.stringify(String(error).split("\nRequire stack")[0])}`;
}

/** @param {string[]} lines */
function answerAll(lines) {
  let method = null;
  try {
    method = load(0);
    if (!method) return reply(`unfit 0 ${JSON.stringify(lacksMethod)}\n`);
    reply("ready\n");
    for (const line of lines) {
      const values = line.split(" ").map(read);
      const began = line.length > UNTIMED ? clock() : 0;
      const answer = method(...values);
      reply(`${began && clock() - began} ${encode(answer)}\n`);
    }
  } catch (error) {
    reply(`${describe(error, method !== null)}\n`);
  }
}

/** @param {string[]} lines */
function tryEach(lines) {
  const cases = lines.map((line) => line.split("\t"));
  const probes = `${__dirname}/kmp_probes.cjs`;
  if (fs.existsSync(probes)) Object.assign(globalThis, require(probes)(step));
  for (let mutant = Number(first); mutant < Number(end); mutant++) {
    reply(">");
    stepsLeft = STEPS_FOR_LOADING;
    try {
      const method = load(mutant);
      for (const [allowed, expected, line] of cases) {
        [stepsLeft, looping] = [Number(allowed), [Infinity, 0]];
        const answer = encode(method?.(...line.split(" ").map(read)));
        if (expected && answer !== expected) break;
        reply(`${Number(allowed) - stepsLeft}.`);
      }
    } catch {
      if (stepsLeft < 0) reply(`?${looping.join(",")}`);
    }
  }
  reply("!");
}

if (isMainThread) {
  // Only a worker can be given a stack and a heap of its own.
  const stackSizeMb = mode === "batch" ? 2 : 64;
  const resourceLimits = { stackSizeMb, maxOldGenerationSizeMb: Number(memoryMib) };
  const worker = new Worker(__filename, { argv: process.argv.slice(2), resourceLimits });
  worker.on("error", () => mode === "batch" || reply("memory\n"));
} else {
  Error.stackTraceLimit = 100;
  const lines = fs.readFileSync("inputs.kmp", "latin1").split("\n").slice(0, -1);
  (mode === "batch" ? tryEach : answerAll)(lines);
}
