// What a learner does on the practice page. `.ci/stages/page.sh` runs this in each browser.

const assert = require("node:assert/strict");
const { after, before, beforeEach, test } = require("node:test");
const { pathToFileURL } = require("node:url");
const { Key } = require("selenium-webdriver");
const { Practice, read, SITE } = require("./support/practice.cjs");

const ATTEMPT = read("docs/examples/attempt.py");
const RIGHT = read("crates/strstr-28/languages/javascript/kmp.js");
const WRONG = RIGHT.replace("while (border", "if (border");
const MEGABYTE = 1_000_000;

let page;
before(async () => (page = await Practice.start()));
after(() => page.quit());
beforeEach(() => page.reset());

const keys = (...typed) =>
  page.driver
    .actions()
    .sendKeys(...typed)
    .perform();
const isBusy = () => document.getElementById("report").getAttribute("aria-busy") === "true";
const hasHeading = () => document.querySelector("#report h2") !== null;

test("a note opens its editor in one click, and until then loads nothing of the judge", async () => {
  await page.driver.get(`${page.host.address}zh/subtree-572.html`);
  assert.ok(![...page.host.sizes.keys()].some((file) => file.startsWith("judge/")));
  await page.find(".editor a").click();
  await page.driver.switchTo().frame(await page.find("iframe[name=embedded]"));
  await page.until(() => document.querySelector(".cm-line") !== null);
  assert.match(await page.code(), /def isSubtree\(self/);
  await page.driver.switchTo().defaultContent();
});

for (const [language, most] of [
  ["javascript", 3],
  ["typescript", 10],
  ["python", 10],
]) {
  test(`${language} costs at most ${most} MB, compressed`, async (t) => {
    await page.open(`problem=28&language=${language}`);
    assert.match((await page.press("run")).fields.Details, /not written yet|NotImplementedError/);
    t.diagnostic(`${page.host.totalSize()} bytes`);
    assert.ok(page.host.totalSize() <= most * MEGABYTE);
    assert.equal(page.host.sizes.has("judge/pyodide.wasm"), language === "python");
  });
}

test("the editor indents, highlights and undoes, and can be left by keyboard", async () => {
  await page.open("problem=28&language=python");
  await page.write("");
  await page.find(".cm-content").click();
  await keys("if x:", Key.ENTER, "pass");
  assert.equal(await page.code(), "if x:\n    pass");
  assert.equal(await page.text(".tok-keyword"), "if");
  await keys(Key.TAB);
  assert.equal(await page.code(), "if x:\n        pass");
  await page.withControl("z");
  assert.ok(!(await page.code()).includes("        pass"));
  await keys(Key.ESCAPE, Key.TAB);
  assert.equal(await page.inPage(() => document.activeElement.id), "run");
});

test("Run shows both answers and what was printed, all as text", async () => {
  await page.open("problem=28&language=javascript");
  await page.write(
    "var strStr = (t, p) => { console.log('<b>', t, [1]); return t.indexOf(p) + 1; };",
  );
  await page.setInput('hello ll\nhaystack = "<b>", needle = "b"');
  const report = await page.press("run");
  assert.deepEqual([report.verdict, report.headings], [null, ["Wrong answer", "Wrong answer"]]);
  const { Expected, Actual, Printed, Note } = report.fields;
  assert.deepEqual([Expected, Actual, Printed], ["2", "3", "<b> hello [1]"]);
  assert.match(Note, /outside the problem's limits/);
  assert.equal(await page.inPage(() => document.querySelectorAll("b").length), 0);
  await page.setInput(await page.text("#examples"));
  assert.equal((await page.press("run")).headings.length, 3);
  await page.setInput('haystack = "a');
  assert.match(
    (await page.press("run")).text,
    /^It was not run\s+Your input: line 1: .* no closing quote/,
  );
});

test("from a wrong answer to an accepted one, a step at a time", async () => {
  await page.open("problem=28&language=javascript");
  await page.write(WRONG);
  const verdict = await page.press("submit");
  assert.deepEqual(Object.keys(verdict.fields).sort(), ["Actual", "Expected", "Input", "Why"]);
  assert.ok(await page.find("#report .cell.unequal").isDisplayed());
  await page.click("Use as my input");
  assert.equal(await page.find("#input").getAttribute("value"), verdict.fields.Input);

  const hint = await page.press("hint");
  assert.match(hint.fields.Diagnosis, /if where while is needed/);
  await page.click(`Line ${hint.lines.at(-1)} ${WRONG.split("\n")[hint.lines.at(-1) - 1].trim()}`);
  await page.until(() =>
    /if \(border > 0/.test(document.querySelector(".cm-marked-line")?.textContent),
  );
  assert.ok(!hint.text.includes("while (border"));
  await page.click("Show fix");
  assert.match(await page.text(".diff ins"), /while \(border > 0/);
  assert.equal((await page.draft("28", "javascript")).source, WRONG);

  await page.click("Apply this fix");
  assert.equal((await page.draft("28", "javascript")).source, RIGHT);
  assert.match(await page.text("#report"), /^Your code has changed/);
  const accepted = await page.press("submit");
  assert.match(accepted.fields.Complexity, /^Linear/);
  await page.click("Copy for LeetCode");
  await page.until(() => document.querySelector("#report .primary").textContent === "Copied");
  await page.setInput("");
  await page.find("#input").sendKeys(Key.chord(Key.CONTROL, "v"));
  assert.equal(await page.find("#input").getAttribute("value"), RIGHT);
  assert.match(accepted.text, /Next: Pitfalls/);
  await page.click("Our solution");
  assert.match(await page.text("#solution"), /strStr/);
});

test("a fix is not applied over what was typed since", async () => {
  await page.open("problem=28&language=javascript");
  await page.write(WRONG);
  await page.press("hint");
  await page.write(`${WRONG}// More.`);
  await page.click("Show fix");
  assert.equal(await page.find(".needs-same-code").isEnabled(), false);
});

test("Watch opens on the first wrong step, in the page's language", async () => {
  await page.open("problem=28&language=python", "zh/");
  await page.write(ATTEMPT);
  assert.deepEqual((await page.press("submit")).headings, ["解答错误"]);
  await page.press("watch");
  await page.until(() => document.getElementById("watching").open);
  await page.driver.switchTo().frame(page.find("#player"));
  await page.until(() => document.getElementById("correction")?.textContent);
  assert.match(await page.text("#correction"), /table\[3\].*\p{Script=Han}/u);
  assert.match(await page.text("#code [aria-current]"), /table\[end\] = border/);
  await page.find("#next").sendKeys(Key.ESCAPE);
  await page.driver.switchTo().defaultContent();
  await page.until(() => !document.getElementById("watching").open);
  assert.equal(await page.find("#report").getAttribute("data-verdict"), "wrong-answer");
});

test("long work shows its progress, and Stop ends it", async () => {
  await page.open("problem=28&language=python");
  await page.write(
    "class Solution:\n    def strStr(self, a, b):\n        while len(a) > 3: pass\n        return a.find(b)",
  );
  await page.click("Submit");
  await page.until(() => /^Case \d+ of/.test(document.getElementById("doing").innerText));
  assert.ok(await page.inPage(isBusy));
  await page.click("Stop");
  assert.deepEqual([await page.inPage(isBusy), await page.text("#report")], [false, "Stopped."]);
  await page.write(ATTEMPT);
  assert.deepEqual((await page.press("run")).headings, ["Right on this case"]);
});

test("a download that fails is told, and can be tried again", async () => {
  page.host.refused.add("judge/javascript.js");
  await page.open("problem=28&language=javascript");
  const report = await page.press("submit").finally(() => page.host.refused.clear());
  assert.equal(report.verdict, null);
  assert.match(report.text, /javascript\.js: 404.*not at fault/);
  assert.equal((await page.press("submit")).verdict, "runtime-error");
});

test("another language is told how to get the command, and an address is only a choice", async () => {
  await page.open("problem=459&language=java");
  assert.match(
    await page.text("#command"),
    /^This page cannot run Java[^]*kmp new 459 repeated_substring_459\.java/,
  );
  assert.equal(await page.find("#work").isDisplayed(), false);
  await page.open("problem=<b>&language=constructor&source=alert(1)&code=alert(1)");
  assert.ok((await page.driver.getCurrentUrl()).endsWith("?problem=28&language=python"));
  assert.ok(!(await page.code()).includes("alert"));
});

test("from a folder, it says what to do", async () => {
  await page.driver.get(`${pathToFileURL(SITE)}/practice.html`);
  assert.match(await page.text("#report"), /python3 -m http\.server/);
  await page.click("Submit");
  await page.until(hasHeading);
  assert.match(await page.text("#report"), /python3 -m http\.server/);
});

test("nothing is cut off on a phone", async () => {
  await page.driver.get(`${page.host.address}zh/pitfalls.html`);
  // A window cannot be this narrow.
  await page.inPage(() => {
    document.body.innerHTML =
      '<iframe src="practice.html?language=javascript" width="360" height="700"></iframe>';
  });
  await page.driver.switchTo().frame(0);
  await page.until(() => document.querySelector(".cm-line"));
  await page.write(WRONG);
  assert.equal((await page.press("hint")).verdict, "wrong-answer");
  const overflow = await page.inPage(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  );
  assert.equal(overflow, 0);
});
