// Drives the files that cli/trace.rs has written to the current folder.

const assert = require("node:assert/strict");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { launchChromium } = require("../../tools/test-support/chromium.cjs");

async function checkPlayer(page) {
  const text = (selector) => page.locator(selector).textContent();
  const all = (selector) => page.locator(selector).allTextContents();
  assert.match(await text("#heading"), /^Step 1 of 22: building/);
  await page.click("#next");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowLeft");
  await page.click("#back");
  assert.match(await text("#heading"), /^Step 2 of/);
  assert.deepEqual(await all("#stage .table .cell:not(.unwritten)"), ["0", "1"]);

  await page.locator("#slider").fill("16");
  assert.match(await text("[aria-live=polite]"), /^b is not f; the longest border of the matched aabaa/);
  assert.deepEqual(await all("#stage .unequal"), ["b", "f"]);
  assert.deepEqual(await all("#stage .pattern .under"), ["a", "a"]);
  assert.deepEqual(await all("#stage .consulted"), ["2"]);
  assert.match(await text("#code [aria-current]"), /matched = table\[matched - 1\]/);
  assert.deepEqual(await all(".beside .variables code"), ["end = 5", "character = b", "matched = 5"]);
  assert.equal(await text("#baseline-count"), "6 compared");
  assert.match(await text("#file"), /kmp\.py/);
  await page.selectOption("#language", "C++");
  assert.equal((await text("#code [aria-current]")).trim(), "matched = table[matched - 1];");
  assert.deepEqual(await all(".beside .variables code"), ["end = 5", "character = b", "matched = 5"]);

  await page.click("#next");
  await page.waitForFunction(() => {
    const cells = [...document.querySelectorAll("#stage .equal")];
    const [above, below] = cells.map((cell) => cell.getBoundingClientRect().x);
    return Math.abs(above - below) < 1;
  });

  await page.click("#play");
  assert.equal(await text("#play"), "Pause");
  await page.click("#play");
  assert.equal(await text("#play"), "Play");
  await page.selectOption("#speed", "16");
  await page.click("#play");
  await page.getByText("Step 22 of 22").waitFor();
  assert.equal(await text("#play"), "Play");
  assert.equal(await text("#main-count"), "10 compared");
  assert.equal(await text("#baseline-count"), "15 compared");
}

async function checkQuiz(page) {
  const text = (selector) => page.locator(selector).textContent();
  await page.check("#quiz");
  for (const [guess, result] of [["1", "Right."], ["7", "No: it is 0, not 7."]]) {
    assert.match(await text("#reason"), /\?$/);
    assert.equal(await page.locator("#stage .written, #stage .consulted").count(), 0);
    await page.keyboard.type(`${guess}\n`);
    assert.equal(await text("#result"), result);
    await page.click("#next");
  }
  await page.keyboard.press("End");
  assert.equal(await text("#result"), "Score: 1 of 2, with 12 not answered.");
  await page.uncheck("#quiz");
}

async function checkPhoneAndDark(page) {
  await page.setViewportSize({ width: 360, height: 740 });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await page.locator("#slider").fill("16");
  const line = await page.locator("#line").boundingBox();
  assert.ok(line.y + line.height < 740 && (await page.locator("#stage").boundingBox()).y > 0);
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  assert.equal(await paper(), "rgb(255, 255, 255)");
  await page.emulateMedia({ colorScheme: "dark" });
  assert.equal(await paper(), "rgb(13, 17, 23)");
}

async function checkHostileText(page) {
  await page.keyboard.press("End");
  assert.match(await page.locator("#reason").textContent(), /"<\/script><b>&`\\u001b/);
  assert.equal(await page.locator("b").count(), 0);
}

async function checkOwnCode(page) {
  const text = (selector) => page.locator(selector).textContent();
  assert.equal(await page.locator("#quiz").isVisible(), false);
  await page.click("#wrong");
  assert.match(await text("#heading"), /line 10, the first wrong step$/);
  assert.match(await text("#correction"), /table\[3\] is 1 and should be 0/);
  assert.equal((await text("#code [aria-current]")).trim(), "table[end] = border");
}

async function checkFigure(page) {
  const visibleAt = (seconds) =>
    page.evaluate((time) => {
      for (const animation of document.getAnimations()) animation.currentTime = time * 1000;
      return [...document.querySelectorAll(".frame")]
        .filter((frame) => getComputedStyle(frame).visibility === "visible")
        .map((frame) => frame.firstChild.textContent.split(":")[0]);
    }, seconds);
  assert.deepEqual(await visibleAt(1), ["The key moment. Step 16 of 22"]);
  assert.deepEqual(await visibleAt(6), ["Step 1 of 22"]);
  assert.deepEqual(await visibleAt(11), ["Step 2 of 22"]);
  for (let second = 0.5; second < 200; second += 1) {
    assert.equal((await visibleAt(second)).length, 1);
  }
}

async function main() {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => request.url().startsWith("file:") || faults.push(request.url()));
    const open = (file) => page.goto(pathToFileURL(path.resolve(file)).href);
    await open("search.html");
    await checkPlayer(page);
    await checkQuiz(page);
    await checkPhoneAndDark(page);
    await open("hostile.html");
    await checkHostileText(page);
    await open("own.html");
    await checkOwnCode(page);
    await open("search.svg");
    await checkFigure(page);
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
  }
}

main();
