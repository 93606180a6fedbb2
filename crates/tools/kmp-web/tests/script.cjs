// The parts of the script that need no browser: the estimate of memory, and the checkpoints.

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { buildSync } = require("esbuild");

function load(file) {
  const entryPoints = [`${__dirname}/../script/${file}`];
  const { outputFiles } = buildSync({ entryPoints, bundle: true, format: "cjs", write: false });
  const module = {};
  new Function("module", outputFiles[0].text)(module);
  return module.exports;
}
const { bytesHeldBy } = load("runners/size.ts");
const { compileJavaScript } = load("judge/javascript.ts");

const MILLION = 1_000_000;
const row = () => new Array(1000).fill(0);
const rows = (count) => Array.from({ length: count }, row);
const chain = (length) => rows(length).reduce((next, value) => ({ next, value }), null);
const twoRows = [new Array(MILLION).fill(0), new Array(MILLION).fill(0)];

for (const [name, value, megabytes] of [
  ["an array", new Array(MILLION).fill(0), 8],
  ["a table", rows(1000), 8],
  ["a table that is half filled", Object.assign(new Array(2000), rows(1000)), 8],
  ["an object of rows", { ...rows(1000) }, 8],
  ["a map of rows", new Map(rows(1000).entries()), 8],
  ["a chain of rows", chain(1000), 8],
  ["one row many times", new Array(1000).fill(row()), 0],
  ["two rows in turn", Array.from({ length: 999 }, (_, index) => twoRows[index % 2]), 16],
  ["one large entry among small ones", [twoRows[0], ...Array.from({ length: 999 }, () => [])], 8],
  [
    "two views of one buffer",
    ((buffer) => [buffer, buffer.subarray(1)])(new Int32Array(MILLION)),
    4,
  ],
  ["an array that is indexed by a hash", Object.assign([], { [1e9]: true }), 0],
  ["a buffer that is indexed by a hash", Object.assign(new Uint8Array(1e9), { 7: 1 }), 0],
  ["pieces of the input", new Array(1e5).fill("a".repeat(100)), 1],
  ["long strings", new Array(1000).fill("a".repeat(8000)), 8],
]) {
  test(`${name} is about ${megabytes} MB`, () => {
    assert.equal(Math.round(bytesHeldBy([value], 100) / MILLION), megabytes);
  });
}

function compiled(source) {
  const script = { files: [["solution0.js", source]], prefix: "k_", isBatch: false };
  return compileJavaScript(script).files[0][1];
}

/** Its result, and what its checkpoints were shown, when every one of them is due. */
function runWatched(source) {
  const held = new Set();
  const run = new Function("k_left", "k_is_due", "k_hold", "k_measure", compiled(source));
  return [
    run(
      new Int32Array(9),
      () => true,
      (value) => held.add(value),
      () => {},
    ),
    held,
  ];
}

for (const source of [
  "let n = 0\nwhile (n < 3) n++\nreturn n",
  "let n = 0; do n++; while (n < 3); return n",
  "let n = 0; for (;n++ < 2;); return n",
  "let n = 0; a: for (const x of [1, 2, 3]) for (const y in [1, 2]) { n++; continue a } return n",
  "let n = 0; if (n) for (;;) if (n) break; else n = 9; else n = 3; return n",
  "for (let i = 0; i < 1; i++) { const late = 1 } const early = 3; return early",
]) {
  test(`checkpoints change neither the lines nor the result of ${JSON.stringify(source)}`, () => {
    assert.equal(runWatched(source)[0], 3);
    assert.equal(compiled(source).split("\n").length, source.split("\n").length);
  });
}

test("a checkpoint sees parameters, and the variables of the functions around it", () => {
  const [, held] = runWatched(`const outer = "outer";
    function f(given, { part }, ...rest) { const [own] = ["own"]; for (let i = 0; i < 1; i++); }
    f("given", { part: "part" })`);
  assert.deepEqual([...held].filter((value) => typeof value === "string").sort(), [
    "given",
    "outer",
    "own",
    "part",
  ]);
});

test("a syntax error has its place, in the form that the judge reads", () => {
  assert.throws(
    () => compiled("\nreturn (;"),
    (words) => words.startsWith("solution0.js:2:9: SyntaxError"),
  );
});
