// Runs `driver.cjs` under Node. Its arguments are the memory limit, and then the driver's.
"use strict";

const fs = require("node:fs");
const { SourceMap } = require("node:module");
const util = require("node:util");
const vm = require("node:vm");
const { Worker, isMainThread } = require("node:worker_threads");

const [memoryMib, ...args] = process.argv.slice(2);
const replies = fs.openSync("replies.kmp", "a");

/** @param {string} line */
function reply(line) {
  fs.writeSync(replies, `${line}\n`);
}

/** Windows counts a program's time only in steps of 16 ms. */
function clock() {
  if (process.platform === "win32") return Math.round(performance.now() * 1e6);
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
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
    return `invalid ${line} ${JSON.stringify(stack.split("\n    at ")[0])}`;
  }
  return `crash ${line} ${JSON.stringify(String(error).split("\nRequire stack")[0])}`;
}

if (isMainThread) {
  // Only a worker can be given a stack and a heap of its own.
  const isBatch = args[args.length - 3] === "1";
  const stackSizeMb = isBatch ? 2 : 64;
  const resourceLimits = { stackSizeMb, maxOldGenerationSizeMb: Number(memoryMib) };
  const worker = new Worker(__filename, { argv: process.argv.slice(2), resourceLimits });
  worker.on("error", () => reply("memory"));
} else {
  Error.stackTraceLimit = 100;
  Object.assign(globalThis, { require });
  const probes = `${__dirname}/kmp_probes.cjs`;
  require(`${__dirname}/kmp_driver.cjs`)({
    args,
    reply,
    clock,
    describe,
    read: (/** @type {string} */ name) => fs.readFileSync(name, "utf8"),
    compile: (/** @type {string} */ source, /** @type {string} */ filename) =>
      vm.compileFunction(source, [], { filename }),
    print: (/** @type {unknown[]} */ ...values) => fs.writeSync(1, `${util.format(...values)}\n`),
    probes: fs.existsSync(probes) ? require(probes) : null,
  });
}
