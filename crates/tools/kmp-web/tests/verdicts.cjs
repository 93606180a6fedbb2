// The page is as true as the command. `.ci/stages/page.sh` builds both, and runs this in each browser.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { after, before, test } = require("node:test");
const { setTimeout } = require("node:timers/promises");
const { whileFrozen } = require("./support/browser.cjs");
const { judged, Practice, read, ROOT } = require("./support/practice.cjs");

const LANGUAGES = { py: "python", js: "javascript", ts: "typescript" };
const KMP = {
  python: read("docs/examples/recipe.py"),
  javascript: read("crates/strstr-28/languages/javascript/kmp.js"),
  typescript: read("crates/strstr-28/languages/typescript/kmp.ts"),
};

let page;
before(async () => {
  page = await Practice.start();
  await page.open("problem=28&language=python");
});
after(() => page.quit());

function changed(language, from, to) {
  const source = KMP[language].replace(from, to);
  assert.notEqual(source, KMP[language]);
  return source;
}
/** A solution to 28 whose body begins on line 3. */
const python = (body) =>
  `class Solution:\n  def strStr(self, haystack, needle):\n    ${body.replaceAll("\n", "\n    ")}\n`;
const javascript = (body) => `\nfunction strStr(haystack, needle) {\n${body}\n}\n`;

/** The inputs here are short enough for the page to show them whole. */
async function assertAsTheCommand(language, source, verdict, button) {
  const ours = await page.judge("28", language, source, button);
  const theirs = judged("28", language, source, ...(button === "hint" ? ["--hint"] : []));
  const [haystack, needle] = theirs.input ?? [];
  const all = [theirs.details?.line, theirs.cause?.line, theirs.repair?.line];
  const lines = [...new Set(all.filter(Boolean))];
  const plain = (text) => text?.replaceAll("`", "");
  assert.equal(theirs.verdict, verdict);
  assert.deepEqual(
    [ours.verdict, ours.fields.Input, plain(ours.fields.Cause), ours.lines.slice(0, lines.length)],
    [
      verdict,
      haystack && `haystack = "${haystack}", needle = "${needle}"`,
      plain(theirs.cause?.text),
      lines,
    ],
    ours.text,
  );
  if (button === "hint") assert.equal(plain(ours.fields.Diagnosis), plain(theirs.diagnosis));
  return ours;
}

for (const [language, source] of [
  ["python", read("docs/examples/attempt.py")],
  ["javascript", changed("javascript", "while (matched", "if (matched")],
  ["typescript", changed("typescript", "end + 1 -", "end -")],
]) {
  test(`a verdict and a hint in ${language}`, async () => {
    const report = await assertAsTheCommand(language, source, "wrong-answer", "hint");
    assert.match(report.fields.Hint, /^A small change/);
  });
}

for (const [name, language, source, verdict, button = "submit"] of [
  [
    "an index out of range",
    "python",
    changed("python", "range(1, len(pattern))", "range(1, len(pattern) + 1)"),
    "runtime-error",
    "hint",
  ],
  [
    "an endless fallback",
    "python",
    changed("python", "table[border - 1]", "table[border] or border"),
    "time-limit",
    "hint",
  ],
  [
    "state that is kept",
    "python",
    python(
      'self.__class__.seen = seen = getattr(self, "seen", "") + haystack\nreturn seen.find(needle)',
    ),
    "wrong-answer",
    "hint",
  ],
  ["endless recursion", "python", python("return self.strStr(haystack, needle)"), "runtime-error"],
  [
    "endless cached recursion",
    "python",
    python("f = cache(lambda n: f(n + 1))\nreturn f(0)"),
    "runtime-error",
  ],
  [
    "endless allocation",
    "python",
    python("rows = []\nwhile True: rows.append([0] * 10**6)"),
    "memory-limit",
  ],
  ["one huge list", "python", python("return len([0] * 10**9)"), "memory-limit"],
  ["endless printing", "python", python('while True: print("<b>x</b>")'), "time-limit"],
  ["a loop that hears no interrupt", "python", python("return sum(count())"), "time-limit"],
  ["a syntax error", "python", python("return ("), "compile-error"],
  ["a missing package", "python", python("import no_such_package"), "compile-error"],
  ["a crash", "javascript", javascript("return needle[1].length - 2;"), "runtime-error"],
  [
    "a global that is kept",
    "javascript",
    javascript("seen = (globalThis.seen ?? '') + haystack;\nreturn seen.indexOf(needle);"),
    "wrong-answer",
    "hint",
  ],
  [
    "an endless loop",
    "javascript",
    javascript("while (needle === 'ab') {}\nreturn haystack.indexOf(needle);"),
    "time-limit",
  ],
  [
    "endless recursion",
    "javascript",
    "function strStr(t, p) { return strStr(t, p) + 1; }",
    "runtime-error",
  ],
  [
    "endless allocation",
    "javascript",
    javascript("const rows = [];\nfor (;;) rows.push(new Array(1e6).fill(0));"),
    "memory-limit",
  ],
  [
    "a huge table",
    "javascript",
    javascript("return Array.from({ length: 1e5 }, () => Array(1e5).fill(0)).length;"),
    "memory-limit",
  ],
  ["a syntax error", "javascript", javascript("return (;"), "compile-error"],
  [
    "a type error",
    "typescript",
    changed("typescript", "return -1", 'return "none"'),
    "compile-error",
  ],
  [
    "a crash below a type",
    "typescript",
    `type Unused = {\n  a: 1;\n};\n${javascript("return needle[1].length - 2;")}`,
    "runtime-error",
  ],
]) {
  test(`${name} in ${language} is judged as by the command`, async () => {
    const report = await assertAsTheCommand(language, source, verdict, button);
    assert.ok(report.text.length < 5000);
    await page.write(KMP[language]);
    await page.setInput("aab ab");
    assert.deepEqual((await page.press("run")).headings, ["Right on this case"]);
    await page.setInput("");
  });
}

test("a slow solution runs out of time, or is called slow", async () => {
  const waste = "for _ in range(len(haystack) ** 3 * (len(haystack) > 9000)): pass";
  const slow = await page.judge("28", "python", python(`${waste}\nreturn haystack.find(needle)`));
  assert.equal(slow.verdict, "time-limit");
  const loops = `if (haystack.length < 1000) for (const a of haystack) for (const b of haystack);
return haystack.indexOf(needle);`;
  const accepted = await page.judge("28", "javascript", javascript(loops));
  assert.match(accepted.text, /^Accepted[^]*Slower than linear/);
});

test("a file's own constant is tried as a length", async () => {
  const source = javascript("return needle.length === 777 ? -2 : haystack.indexOf(needle);");
  const { verdict, text } = await page.judge("28", "javascript", source);
  assert.equal(verdict, "wrong-answer", text);
});

const models = fs
  .readdirSync(path.join(ROOT, "crates"))
  .filter((crate) => /-\d+$/.test(crate))
  .flatMap((crate) =>
    Object.values(LANGUAGES).flatMap((language) => {
      const folder = `crates/${crate}/languages/${language}`;
      const names = fs.existsSync(path.join(ROOT, folder))
        ? fs.readdirSync(path.join(ROOT, folder))
        : [];
      // Brute force in Python is at the time limit, under the command too.
      // The plain KMP of 1367 is not linear, and its automaton is.
      const start = crate.endsWith("1367") ? "automaton" : "kmp.";
      const linear = names.filter((name) => name.startsWith(start));
      return linear.map((name) => [crate.match(/\d+$/)[0], language, `${folder}/${name}`]);
    }),
  );
assert.ok(models.length >= 19);
for (const [problem, language, file] of models) {
  test(`${file} is accepted`, async () => {
    const { verdict, fields, text } = await page.judge(problem, language, read(file));
    assert.equal(verdict, "accepted", text);
    assert.doesNotMatch(fields.Complexity, /^Slower/);
  });
}

test("a linked list is built and logged for JavaScript too", async () => {
  const source = `function follows(wanted, node) {
  if (!node) return false;
  if (!wanted) return true;
  return node.val === wanted.val && (follows(wanted.next, node.left) || follows(wanted.next, node.right));
}
function isSubPath(head, root) {
  return !!root && (follows(head, root) || isSubPath(head, root.left) || isSubPath(head, root.right));
}`;
  const { verdict, fields, text } = await page.judge("1367", "javascript", source, "hint");
  assert.deepEqual([verdict, fields.Input], ["wrong-answer", "head = [1], root = [1]"], text);
  assert.match(fields.Cause, /follows/);
});

for (const name of fs.readdirSync(path.join(__dirname, "right"))) {
  test(`${name} is not failed for the browser's sake`, async () => {
    const [, problem, extension] = name.match(/^(\d+)-.*\.(\w+)\.txt$/);
    const source = fs.readFileSync(path.join(__dirname, "right", name), "utf8");
    const { verdict, text } = await page.judge(problem, LANGUAGES[extension], source);
    assert.equal(verdict, "accepted", text);
  });
}

for (const [name, language, source, says] of [
  [
    "deep recursion",
    "javascript",
    javascript(
      "const down = (n) => (n ? down(n - 1) + 0 : 0);\nreturn down(20 * haystack.length) + haystack.indexOf(needle);",
    ),
    /deeper than a browser allows/,
  ],
  [
    "deep recursion through C",
    "python",
    python(
      "down = lambda n: n and list(map(down, [n - 1]))[0]\nreturn down(len(haystack)) + haystack.find(needle)",
    ),
    /deeper than a browser allows/,
  ],
  [
    "a deep recursion as it loads",
    "javascript",
    `const down = (n) => (n ? down(n - 1) + 0 : 0), zero = down(1e5);${javascript("return zero + haystack.indexOf(needle);")}`,
    /deeper than a browser allows/,
  ],
  [
    "a module of Node",
    "javascript",
    `const { StringDecoder } = require("string_decoder");${javascript("return new StringDecoder().end(haystack).indexOf(needle);")}`,
    /string_decoder.StringDecoder is a part of Node/,
  ],
  [
    "Node's Buffer",
    "javascript",
    javascript("return Buffer.from(haystack).indexOf(needle);"),
    /Buffer.from is a part of Node/,
  ],
]) {
  test(`${name} in ${language} gets no verdict`, async () => {
    const { verdict, headings, text } = await page.judge("28", language, source);
    assert.deepEqual([verdict, headings], [null, ["The judge cannot tell"]], text);
    assert.match(text, says);
  });
}

test("a browser that is frozen in the middle of a long case fails no solution", async () => {
  const wait =
    "if (haystack.length > 9000 && !globalThis.hasWaited) for (hasWaited = Date.now(); Date.now() < hasWaited + 1500; );";
  await page.choose("28", "javascript");
  await page.write(javascript(`${wait}\nreturn haystack.indexOf(needle);`));
  await page.setInput(`${"a".repeat(9001)} b`);
  await page.press("run");
  const report = page.press("run");
  await setTimeout(700);
  await whileFrozen(() => setTimeout(8000));
  assert.deepEqual((await report).headings, ["Right on this case"]);
  assert.ok((await report).wholeAfter > 8000);
});

test("the copies that are made of JavaScript are held to the memory limit too", async () => {
  await page.choose("28", "javascript");
  await page.write(javascript("const rows = [];\nfor (;;) rows.push(new Array(1e6).fill(0));"));
  await page.setInput("a a");
  await page.press("watch");
  await page.until(() => document.getElementById("watching").open);
  await page.click("Close");
});
