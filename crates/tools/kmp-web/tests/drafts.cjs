// Drafts are never lost. `.ci/stages/page.sh` runs this in each browser.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const { after, before, beforeEach, test } = require("node:test");
const { Practice } = require("./support/practice.cjs");

const QUERY = "problem=28&language=python";
const KEY = "kmp-draft:28:python";

let page;
before(async () => (page = await Practice.start()));
after(() => page.quit());
beforeEach(() => page.reset());

const store = (text) => page.inPage((key, text) => localStorage.setItem(key, text), KEY, text);
const hasCode = (code) => document.querySelector(".cm-content").innerText.trim() === code;

/** Over all that is in the editor. */
async function type(text) {
  await page.find(".cm-content").click();
  await page.withControl("a");
  await page.driver.actions().sendKeys(text).perform();
}

async function bringBack(place) {
  await page.find(`#earlier option:nth-child(${place + 1})`).click();
  return page.code();
}

test("one outlives a reload, another problem, another language and the other edition", async () => {
  await page.open(QUERY);
  await type("mine = 1");
  await page.setInput("ab b");
  await page.driver.navigate().refresh();
  assert.equal(await page.code(), "mine = 1");
  for (const [problem, language] of [
    ["459", "python"],
    ["28", "typescript"],
  ]) {
    await page.choose(problem, language);
    assert.match(await page.code(), /^(class|function) /);
  }
  await page.choose("28", "python");
  await page.find("#edition").click();
  await page.until(
    () => document.documentElement.lang === "zh" && document.querySelector(".cm-line"),
  );
  assert.deepEqual(
    [await page.code(), await page.find("#input").getAttribute("value")],
    ["mine = 1", "ab b"],
  );
});

test("one is stored as it is typed, so a crash has nothing to lose", async () => {
  await page.open(QUERY);
  await type("x");
  assert.equal((await page.draft("28", "python")).source, "x");
});

test("a case that is too long to store takes no other with it", async () => {
  await page.open(QUERY);
  await page.setInput(`${"a".repeat(30_000)} b\nhello ll`);
  assert.equal((await page.draft("28", "python")).input, "hello ll");
});

test("two tabs show one draft", async () => {
  const { driver } = page;
  await page.open(QUERY);
  const first = await driver.getWindowHandle();
  await driver.switchTo().newWindow("tab");
  await page.open(QUERY);
  await type("second = 2");
  await driver.close();
  await driver.switchTo().window(first);
  await page.until(hasCode, "second = 2");
});

test("what a tab wrote while this one heard nothing is kept", async () => {
  await page.open(QUERY);
  await store(JSON.stringify({ version: 1, source: "unseen", input: "", earlier: [] }));
  await type("x");
  assert.equal(await bringBack(1), "unseen");
  assert.equal(await bringBack(1), "x");
});

test("starting afresh can be undone, also after a reload and another start", async () => {
  await page.open(QUERY);
  const starter = await page.code();
  await type("first");
  await page.click("Start afresh");
  assert.equal(await page.code(), starter);
  await page.click("Undo");
  assert.equal(await page.code(), "first");
  await page.click("Start afresh");
  await type("second");
  await page.click("Start afresh");
  await page.driver.navigate().refresh();
  assert.equal(await bringBack(2), "first");
});

test("a download opens as it was, and so does a file as Windows saves it", async () => {
  await page.open(QUERY);
  await page.write("# 注释\nx = 1");
  const [name, text] = await page.driver.executeAsyncScript((done) => {
    HTMLAnchorElement.prototype.click = async function () {
      done([this.download, await (await fetch(this.href)).text()]);
    };
    document.getElementById("download").click();
  });
  assert.deepEqual([name, text], ["strstr_28.py", "# 注释\nx = 1"]);
  await page.write(Buffer.from("\ufeff# 注释\r\n\u00a0y = 2", "utf16le"));
  assert.equal(await page.code(), "# 注释\n y = 2");
  await page.write("x".repeat((1 << 20) + 1));
  assert.match(await page.text("#warning"), /^Cannot open mine\.txt: .* 1 MiB/);
  assert.equal(await page.code(), "# 注释\n y = 2");
});

test("version 1 opens whole", async () => {
  await store(fs.readFileSync(`${__dirname}/draft-version-1.json`, "utf8"));
  await page.open(QUERY);
  assert.equal(await page.code(), "class Solution:\n    # 草稿\n    pass\n");
  assert.equal(await page.find("#input").getAttribute("value"), "hello ll");
  assert.equal(await bringBack(1), "older = True\n");
});

test("a damaged one can still be read", async () => {
  await store('{"version":1,"source":"cut sh');
  await page.open(QUERY);
  await type("x");
  assert.equal(await bringBack(1), '{"version":1,"source":"cut sh');
});

for (const [name, prepare, says] of [
  ["from a newer version", () => store('{"version":2}'), /^A newer version/],
  ["full", () => page.inPage(fillStorage), /storage is full or switched off/],
  ["switched off", () => page.inPage(switchStorageOff), /storage is full or switched off/],
]) {
  test(`where the storage is ${name}, it says so and still works`, async () => {
    await page.open("problem=459&language=javascript");
    await prepare();
    await page.choose("28", "python");
    await type("mine = 1");
    assert.match(await page.text("#warning"), says);
    assert.equal(
      (await page.judge("459", "javascript", "var repeatedSubstringPattern = () => false;"))
        .verdict,
      "wrong-answer",
    );
    await page.choose("28", "python");
    assert.equal(await page.code(), "mine = 1");
    if (name.includes("newer")) assert.deepEqual(await page.draft("28", "python"), { version: 2 });
  });
}

function fillStorage() {
  for (let size = 1 << 22, count = 0; size >= 1; count++) {
    try {
      localStorage.setItem(count, "x".repeat(size));
    } catch {
      size >>= 1;
    }
  }
}

function switchStorageOff() {
  const get = () => {
    throw new DOMException("denied", "SecurityError");
  };
  Object.defineProperty(window, "localStorage", { get });
}
