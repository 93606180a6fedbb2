// Drives the built site in Chromium. The `site` stage of .ci/run builds it and `kmp`, and runs this.

const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { after, afterEach, before, beforeEach, test } = require("node:test");
const { fileURLToPath, pathToFileURL } = require("node:url");
const { launchChromium } = require("../../test-support/chromium.cjs");
const { serve } = require("../../test-support/serve.cjs");

const TARGET = path.resolve(__dirname, "../../../../target");
const SITE = path.join(TARGET, "site");
const FOLDER = `${pathToFileURL(SITE)}/`;
const DESKTOP = { width: 1366, height: 900 };
const PHONE = { width: 375, height: 740 };
const MAX_COMPRESSED_BYTES = 1_000_000;

let browser, context, page, faults, requests;

before(async () => (browser = await launchChromium()));
after(() => browser.close());
beforeEach(async () => {
  context = await browser.newContext({ viewport: DESKTOP, colorScheme: null });
  context.setDefaultTimeout(30_000);
  page = await context.newPage();
  [faults, requests] = [[], []];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => requests.push(request.url()));
  page.on("response", (response) => response.ok() || faults.push(response.url()));
  page.on("requestfailed", (request) => {
    if (!request.failure().errorText.includes("ABORTED")) faults.push(request.url());
  });
});
afterEach(async () => {
  await context.close();
  const isOurs = (url) => url.startsWith(FOLDER) || url.startsWith("http://127.0.0.1:");
  assert.deepEqual([...faults, ...requests.filter((url) => !isOurs(url))], []);
});

const open = (address) => page.goto(FOLDER + address);
const text = (selector) => page.locator(selector).textContent();
const field = (name) => page.locator(`textarea[name=${name}]`);
const kmp = (...words) =>
  execFileSync(path.join(TARGET, "debug/kmp"), words, { encoding: "utf8", stdio: "pipe" });
const htmlFiles = () =>
  fs.readdirSync(SITE, { recursive: true }).filter((name) => name.endsWith(".html"));
const bookPages = () => htmlFiles().filter((name) => !/^source|(toc|play|practice|watch)\.html$/.test(name));

async function openPlayer(query, edition = "") {
  await open(`${edition}play.html?${query}`);
  await page.locator("#heading:not(:empty), #error:not(:empty)").first().waitFor();
}

async function embeddedPlayer() {
  await page.locator("iframe.player").first().scrollIntoViewIfNeeded();
  const frame = page.frameLocator("iframe.player").first();
  await frame.locator("#heading:not(:empty)").waitFor();
  return frame;
}

test("every link leads to a file of the site, and to a heading that it has", async () => {
  await open("play.html");
  const pages = new Map();
  for (const name of htmlFiles()) {
    const read = (html) => {
      const parsed = new DOMParser().parseFromString(html, "text/html");
      const linking = [...parsed.querySelectorAll("[href], [src]")];
      return {
        ids: [...parsed.querySelectorAll("[id]")].map(({ id }) => id),
        links: linking.map((each) => each.getAttribute("href") ?? each.getAttribute("src")),
      };
    };
    const file = path.join(SITE, name);
    pages.set(file, await page.evaluate(read, fs.readFileSync(file, "utf8")));
  }
  const isBroken = (from, link) => {
    const url = new URL(link, pathToFileURL(from));
    if (url.protocol === "https:") return false;
    if (!url.href.startsWith(FOLDER) || !fs.existsSync(fileURLToPath(url))) return true;
    const heading = decodeURIComponent(url.hash.slice(1));
    return heading !== "" && !pages.get(fileURLToPath(url)).ids.includes(heading);
  };
  const broken = [...pages].flatMap(([from, { links }]) =>
    links.filter((link) => isBroken(from, link)).map((link) => `${from}: ${link}`),
  );
  assert.ok(pages.size > 50);
  assert.deepEqual(broken, []);
});

test("every note leads to its own problem on the practice page, and has a solution to come back to", async () => {
  const notes = bookPages().filter((name) => /-\d+\.html$/.test(name));
  assert.equal(notes.length, 22);
  for (const name of notes) {
    await open(name);
    const address = await page.locator("a.practice").evaluate((link) => link.href);
    assert.equal(address, FOLDER + name.replace(/[^/]*-(\d+)\.html/, "practice.html?problem=$1"));
    assert.equal(await page.locator("#solution").count(), 1, name);
  }
});

test("the sidebar follows the README, and the switch keeps the page", async () => {
  await open("algorithm.html");
  const parts = await page.locator(".part-title").allTextContents();
  assert.deepEqual(parts, ["If you have a week", "Reference"]);
  await page.locator("a[rel~=next]:visible").click();
  await page.waitForURL(`${FOLDER}memorise.html`);
  await page.click("#to-twin");
  await page.waitForURL(`${FOLDER}zh/memorise.html`);
  await page.locator("a[rel=prev]:visible").click();
  await page.waitForURL(`${FOLDER}zh/algorithm.html`);
});

test("tabs show the tested files, and the choice lasts", async () => {
  await open("strstr-28.html");
  const shown = page.locator("[role=tabpanel]:visible code");
  assert.equal(await page.getByRole("tab").count(), 11);
  await page.getByRole("tab", { name: "Python" }).focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  const java = fs.readFileSync(path.join(TARGET, "../crates/strstr-28/languages/java/kmp.java"), "utf8");
  assert.equal(await shown.textContent(), java);
  assert.ok((await shown.locator(".hljs-keyword").count()) > 0);

  await page.locator("[role=tabpanel]:visible .clip-button").click();
  await openPlayer("");
  await page.locator("summary").click();
  await page.focus("#table-entries");
  await page.keyboard.press("Control+V");
  assert.equal((await page.inputValue("#table-entries")).trim(), java.trim());
  assert.match(await text("#file"), /kmp\.java/);
  await open("zh/subtree-572.html");
  assert.equal(await text("[role=tab][aria-selected=true]"), "Java");
});

for (const [edition, term, title] of [
  ["", "palindrome", /214/],
  ["zh/", "回文前缀", /214/],
  ["zh/", "数位dp", /1397/],
]) {
  test(`the search finds ${term}`, async () => {
    await open(`${edition}index.html`);
    await page.keyboard.press("s");
    await page.keyboard.insertText(term);
    await page.locator("#mdbook-searchresults a").first().click();
    await page.waitForURL(/highlight=/);
    assert.match(await text("main h1"), title);
  });
}

test("the player's steps are those of kmp trace --json, on every problem", async () => {
  await openPlayer("");
  const problems = kmp("list").match(/^\d+(?=\. )/gm);
  const readSteps = () => {
    const slider = document.getElementById("slider");
    const indexOf = (cell) => [...cell.parentElement.children].indexOf(cell);
    return Array.from({ length: slider.max }, (_, index) => {
      slider.value = index + 1;
      slider.dispatchEvent(new Event("input"));
      const cells = [...document.querySelectorAll("#stage :is(.equal, .unequal)")];
      return [document.getElementById("reason").textContent, ...cells.map(indexOf)];
    });
  };
  assert.equal(problems.length, 11);
  for (const problem of problems) {
    await page.selectOption("#problem", problem);
    for (const approach of await page.locator("#choice option").allTextContents()) {
      await page.selectOption("#choice", approach, { force: true });
      await page.locator("#examples button").last().click();
      const fields = page.locator("#fields textarea");
      const values = await fields.evaluateAll((all) => all.map(({ value }) => value));
      const trace = JSON.parse(kmp("trace", problem, ...values, "--approach", approach, "--json"));
      const expected = trace.steps.map(({ reason, compared }) => [
        reason.replaceAll("`", ""),
        ...(compared ? [compared.text, compared.pattern] : []),
      ]);
      assert.deepEqual(await page.evaluate(readSteps), expected, `${problem} by ${approach}`);
    }
  }
});

test("typing and pasting change the trace and the address", async () => {
  await openPlayer("problem=28&haystack=aab&needle=ab");
  await field("needle").click();
  await page.keyboard.press("Home");
  await page.keyboard.type("a ");
  assert.equal(new URL(page.url()).search, "?problem=28&haystack=aab&needle=a+ab");
  await page.locator("summary").click();
  await page.fill("#table-entries", '输入：haystack = "你好世界", needle = "世界"\n输出：2');
  await page.keyboard.press("Control+A");
  await page.keyboard.press("Control+C");
  await field("needle").press("Control+V");
  assert.equal(await field("haystack").inputValue(), "你好世界");
  await page.click("#edition");
  await page.getByText("第 1 步").waitFor();
  await page.keyboard.press("End");
  assert.match(await text("#reason"), /^答案是 2。/);
});

test("bad input gets the command's message, and stays as it was typed", async () => {
  await openPlayer("problem=3036");
  await field("nums").fill("[1,2,");
  assert.throws(() => kmp("solve", "3036", "[1,2,", "[1]"), {
    stderr: `error: ${await text("#error")}\n`,
  });
  assert.equal(await field("nums").inputValue(), "[1,2,");
  await field("nums").fill("[1,2,3]");
  assert.equal(await text("#error"), "");
  await openPlayer("problem=28&approach=tuned");
  assert.match(await text("#error"), /^tuned cannot be traced/);
});

test("what comes from the address stays text", async () => {
  const hostile = encodeURIComponent('"><b>&amp;</textarea></script>');
  for (const query of ["problem=", "problem=28&approach=", "problem=table&pattern=", "needle="]) {
    await openPlayer(query + hostile);
    await page.keyboard.press("End");
    assert.equal(await page.locator("b").count(), 0);
    assert.ok((await text("body")).includes("<b>"));
  }
});

test("the quiz and the check of a table work by keyboard alone", async () => {
  await openPlayer("problem=table&pattern=aab");
  const tabTo = async (selector) => {
    const hasFocus = () => page.locator(selector).evaluate((it) => it === document.activeElement);
    for (let presses = 0; !(await hasFocus()); presses++) {
      assert.ok(presses < 30, `Tab does not reach ${selector}`);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo("summary");
  await page.keyboard.press("Space");
  await tabTo("#table-entries");
  await page.keyboard.type("0 1 1\n");
  assert.match(await text("#table-result"), /^Wrong\..*\nEntry 2 .* should be 0, not 1/);
  await page.keyboard.press("Backspace");
  await page.keyboard.type("0\n");
  assert.equal(await text("#table-result"), "Right. That is the prefix table.");
  await tabTo("#quiz");
  await page.keyboard.press("Space");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type("1\n");
  assert.equal(await text("#result"), "Right.");
  await page.keyboard.press("End");
  assert.match(await text("#result"), /^Score: 1 of \d/);
});

test("every page fits a phone, and each embedded player shows a trace", async () => {
  await page.setViewportSize(PHONE);
  const overflow = (element) => element.scrollWidth - element.clientWidth;
  for (const name of bookPages()) {
    await open(name);
    assert.equal(await page.locator(".content").evaluate(overflow), 0, name);
    if (!/algorithm|-\d/.test(name)) continue;
    const player = await embeddedPlayer();
    assert.equal(await player.locator("html").evaluate(overflow), 0, name);
    assert.equal(await player.locator("#error").textContent(), "", name);
  }
});

test("the player and the figures take the book's theme", async () => {
  await open("strstr-28.html");
  await page.click("#mdbook-theme-toggle");
  await page.click("#mdbook-theme-navy");
  const body = (await embeddedPlayer()).locator("body");
  const paper = await body.evaluate((it) => getComputedStyle(it).backgroundColor);
  assert.equal(paper, "rgb(13, 17, 23)");
});

test("under a path of a host, a page and its player stay within their size", async (t) => {
  const host = await serve(SITE);
  t.after(host.close);
  await page.goto(`${host.address}algorithm.html`);
  assert.match(
    await (await embeddedPlayer()).locator("#heading").textContent(),
    /10 of 22: search/,
  );
  const total = host.totalSize();
  t.diagnostic(`${total} bytes, compressed`);
  assert.ok(total <= MAX_COMPRESSED_BYTES);
});
