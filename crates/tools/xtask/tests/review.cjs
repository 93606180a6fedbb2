// Progress and review, on the site. The rules have their own tests, in kmp-progress.

const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { serve } = require("../../test-support/serve.cjs");
const { KMP, PHONE, SITE, embeddedPlayer, read, testInPage } = require("./support.cjs");

const VERSION_1 = read("crates/tools/kmp-progress/tests/progress/record-version-1.jsonl");
/** The sample's day, and then one on which all of it is due. */
const [SAME_DAY, LATER] = ["2027-01-02T13:00:00Z", "2027-01-12T13:00:00Z"];
const VERDICT = { timeout: 180_000 };

async function importFile(page, content, name = "record.jsonl") {
  await page.locator("#summary dt").first().waitFor();
  await page.locator("#import-status").evaluate((status) => (status.textContent = ""));
  await page.setInputFiles("#import-file", {
    name,
    mimeType: "text/plain",
    buffer: Buffer.from(content),
  });
  return page.locator("#import-status:not(:empty)").textContent();
}

async function exported(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#export")]);
  return fs.readFileSync(await download.path(), "utf8");
}

const entries = (record) =>
  record
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => JSON.parse(line));
/** By key, since a button moves when the frame above it finds its height. */
const press = (page, name) => page.locator("#review").getByRole("button", { name }).press("Enter");

/** Stores a row as the given version of the site would. */
const store = (page, version, lines) =>
  page.evaluate(
    ([version, lines]) =>
      new Promise((done) => {
        const opening = globalThis.indexedDB.open("kmp-record", version);
        opening.onsuccess = () => {
          const transaction = opening.result.transaction("lines", "readwrite");
          transaction.objectStore("lines").add(lines);
          transaction.oncomplete = () => done(opening.result.close());
        };
      }),
    [version, lines],
  );

testInPage(
  "a first review has the basics, and keeps each answer",
  async ({ page, open, text }) => {
    await open("review.html");
    await press(page, "Start");
    const quiz = page.frameLocator("#review iframe");
    await quiz.locator("#guess").fill("7");
    await page.keyboard.press("Enter");
    await page.locator("#summary", { hasText: "Nothing until" }).waitFor();
    await press(page, "Next exercise");
    assert.match(await quiz.locator("#heading:not(:empty)").textContent(), /1 of 16/);
    await press(page, "Next exercise");

    await page.selectOption("#review select", "Java");
    await press(page, /if \(matched > 0/);
    assert.match(await text(".fixed"), /while \(matched > 0/);
    assert.equal(await text("#review .good"), "Right.");
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    await press(page, "Next exercise");

    assert.doesNotMatch(await text("#review"), /Brute force/);
    await press(page, "Show the answer");
    await press(page, "Only in part");
    await page.locator("#review h2", { hasText: "5 of 7" }).waitFor();
    for (let left = 3; left > 0; left--) await press(page, "Skip");
    await page.locator("#review h2", { hasText: "That is all" }).waitFor();
    assert.deepEqual(
      entries(await exported(page)).map(({ card, grade }) => `${card} ${grade}`),
      ["table again", "mistake-if-for-while good", "thirty-seconds hard"],
    );
  },
  { viewport: PHONE },
);

testInPage(
  "version 1 opens whole, and gives ticks and Continue in both editions",
  async ({ page, open, text }) => {
    await page.clock.setFixedTime(SAME_DAY);
    await open("index.html");
    await embeddedPlayer(page);
    assert.equal(await page.locator("script[src$='progress.js']").count(), 0);
    await store(page, 1, VERSION_1);
    await open("zh/reference/command.html");
    assert.match(await text("#contents a:has(.tick)"), /^28\./);
    await open("index.html");
    assert.match(await text("#next-step"), /^Day 2: finish 459/);
    await page.getByRole("link", { name: "Continue" }).click();
    await page.waitForURL(/repeated-substring-459/);
    await open("review.html");
    assert.equal(await exported(page), VERSION_1);
    assert.match(await text("#summary"), /1 of 15 problems/);
    const [attempt] = VERSION_1.match(/.*"wrong-answer".*\n/);
    await importFile(page, VERSION_1 + attempt.replace('"problem":28', '"problem":459'));
    await page.locator("#summary", { hasText: "if where while is needed, made 2 times" }).waitFor();
  },
);

testInPage(
  "a record moves between the command and the page, and counts once",
  async ({ page, open, t }) => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "kmp-"));
    t.after(() => fs.rmSync(folder, { recursive: true }));
    const env = { ...process.env, KMP_DATA_DIR: folder };
    const kmp = (input, ...words) =>
      execFileSync(KMP, words, { input, env, encoding: "utf8", stdio: "pipe" });
    kmp("0 1", "table", "aba", "--quiz");
    const fromTheCommand = kmp("", "progress", "--export", "-");
    await open("review.html");
    assert.match(await importFile(page, VERSION_1), /^Added 10 /);
    assert.match(
      await importFile(page, Buffer.from(`\ufeff${fromTheCommand}`, "utf16le")),
      /^Added 2 /,
    );
    assert.match(await importFile(page, fromTheCommand), /^Added 0 /);
    assert.match(
      kmp(await exported(page), "progress", "--import", "-"),
      /^Added 10 entries, of 12/,
    );
  },
);

testInPage("a bad import changes nothing, and its name stays text", async ({ page, open }) => {
  await open("review.html");
  const name = "<img src=x>";
  assert.match(
    await importFile(page, VERSION_1.slice(0, -9), name),
    /^<img src=x> .* line 11 is damaged/,
  );
  assert.match(await importFile(page, VERSION_1.replace(":1}", ":2}")), /newer version/);
  await page.evaluate(() => Object.defineProperty(File.prototype, "size", { value: 2 ** 26 + 1 }));
  assert.match(await importFile(page, VERSION_1), /64 MiB/);
  assert.deepEqual(entries(await exported(page)), []);
});

testInPage(
  "two tabs lose no answer, and a page whose questions are answered gets its tick",
  async ({ page, open }) => {
    await open("interview.html");
    const other = await page.context().newPage();
    await other.goto(page.url().replace("interview", "kmp-or-not"));
    const answerAll = async (tab) => {
      for (const fold of await tab.locator("[data-card]").all()) {
        await fold.locator("summary").dispatchEvent("click");
        await fold.getByRole("button", { name: "I knew it" }).dispatchEvent("click");
      }
      await tab.locator("[aria-current] .tick").waitFor();
    };
    await Promise.all([page, other].map(answerAll));
    await open("review.html");
    assert.equal(new Set(entries(await exported(page)).map(({ card }) => card)).size, 26);
  },
);

testInPage(
  "the date of an interview brings cards forward",
  async ({ page, open, text }) => {
    await page.clock.setFixedTime(SAME_DAY);
    await open("review.html");
    await importFile(page, VERSION_1);
    const set = async (date, said) => {
      await page.fill("#interview-date", date);
      await page.getByRole("button", { name: "Set the date" }).click();
      await page.locator("#interview-status", { hasText: said }).waitFor();
    };
    await set("2026-12-01", "has passed");
    assert.match(await text("#summary"), /Nothing until/);
    await set("2027-01-03", "tomorrow");
    assert.match(await text("#summary"), /1 problem to write again/);
    await page.click("#clear-interview");
    await page.locator("#summary", { hasText: "Nothing until" }).waitFor();
  },
  { timezoneId: "UTC" },
);

for (const [name, prepare, says] of [
  [
    "is switched off",
    (page) => page.addInitScript(() => delete globalThis.indexedDB),
    /cannot store/,
  ],
  ["is of a newer version", (page) => store(page, 2, "{}\n"), /newer version/],
]) {
  testInPage(`a storage that ${name} earns one note`, async ({ page, open, text }) => {
    await open("review.html");
    await page.locator("#summary dt").first().waitFor();
    await prepare(page);
    await page.reload();
    for (const label of ["Start", "Next exercise", "Next exercise", "I cannot tell"])
      await press(page, label);
    assert.match(await text("#review"), /The bug is/);
    assert.match(await text("#record-trouble"), says);
  });
}

testInPage(
  "a problem is written again in a blank editor, and its verdicts are recorded",
  async ({ page, t }) => {
    const host = await serve(SITE);
    t.after(host.close);
    const draft = { version: 1, source: "// mine", input: "", earlier: [] };
    await page.clock.setFixedTime(LATER);
    await page.goto(`${host.address}review.html`);
    await page.evaluate(
      (text) => localStorage.setItem("kmp-draft:28:javascript", text),
      JSON.stringify(draft),
    );
    const [header, ...lines] = VERSION_1.replaceAll("python", "javascript").split("\n");
    await importFile(page, [header, lines[4]].join("\n"));
    await page.locator("#summary", { hasText: "1 problem to write again" }).waitFor();
    for (const label of ["Start", "Next exercise", "Skip", "Skip", "Open a blank editor"])
      await press(page, label);

    const editor = page.frameLocator("#review iframe");
    assert.doesNotMatch(await editor.locator(".cm-content").textContent(), /mine/);
    assert.equal(await editor.locator("#earlier option").count(), 2);
    const right = read("crates/strstr-28/languages/javascript/kmp.js");
    for (const source of [right.replace("while (matched", "if (matched"), right]) {
      await editor.locator(".cm-content").click();
      await page.keyboard.press("Control+A");
      await page.keyboard.insertText(source);
      await editor.locator("#submit").click();
      await editor.locator('#report[aria-busy="false"] h2').waitFor(VERDICT);
    }
    const attempts = entries(await exported(page)).slice(1);
    assert.deepEqual(
      attempts.map(({ verdict, mistakes, hint }) => `${verdict} ${mistakes} ${hint}`).sort(),
      ["accepted  false", "wrong-answer if-for-while false"],
    );
  },
);
