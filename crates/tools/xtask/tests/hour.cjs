// The first hour, as a learner takes it: from the front page, on a phone, with nothing installed.

const assert = require("node:assert/strict");
const { serve } = require("../../test-support/serve.cjs");
const { PHONE, SITE, embeddedPlayer, read, testInPage } = require("./support.cjs");

const MAX_COMPRESSED_BYTES = 1_000_000;
/** Python takes some seconds to start, and more to judge. */
const VERDICT = { timeout: 180_000 };

/** By the definition: the longest prefix of the pattern that the text ends with. */
function matchedLength(text, pattern) {
  let length = pattern.length;
  while (!text.endsWith(pattern.slice(0, length))) length--;
  return length;
}

/** It reads only what the question shows. */
async function takeQuiz(page, quiz) {
  const pattern = await quiz.locator("#fields textarea").last().inputValue();
  await quiz.locator("#guess").focus();
  while (!(await quiz.locator("#result").textContent()).startsWith("Score")) {
    if (await quiz.locator("#guess").isVisible()) {
      const letters = await quiz.locator("#reason code").textContent();
      const isAnEntry = (await quiz.locator("#heading").textContent()).includes("table");
      await page.keyboard.type(`${matchedLength(isAnEntry ? letters.slice(1) : letters, pattern)}`);
    }
    await page.keyboard.press("Enter");
  }
  return quiz.locator("#result").textContent();
}

async function submit(page, editor, source) {
  await editor.locator(".cm-content").click();
  await page.keyboard.press("Control+A");
  await page.keyboard.insertText(source);
  await editor.locator("#submit").click();
  await editor.locator('#report[aria-busy="false"] h2').waitFor(VERDICT);
  return editor.locator("#report").textContent();
}

testInPage(
  "the hour can be finished in the browser",
  async ({ page, text, t }) => {
    const host = await serve(SITE);
    t.after(host.close);
    await page.goto(`${host.address}index.html`);
    assert.doesNotMatch(await text("article"), /install|cargo/i);
    await embeddedPlayer(page);
    await page.click("text=Start the first lesson");

    for (const [index, heading] of [/10 of 22: search/, /1 of 10: building/].entries()) {
      assert.match(
        await (await embeddedPlayer(page, index)).locator("#heading").textContent(),
        heading,
      );
    }
    t.diagnostic(
      `${host.totalSize()} bytes, compressed; the tracer is ${host.sizes.get("tracer.js")}`,
    );
    assert.ok(host.totalSize() <= MAX_COMPRESSED_BYTES);
    await page.click("a[rel=next]");

    await page.waitForURL(/quiz\.html/);
    assert.equal(await takeQuiz(page, await embeddedPlayer(page, 0)), "Score: 8 of 8.");
    assert.equal(await takeQuiz(page, await embeddedPlayer(page, 1)), "Score: 16 of 16.");
    await page.click("a[rel=next]");

    await page.click("text=Write it here");
    const editor = page.frameLocator("iframe");
    await editor.locator(".cm-content").waitFor();
    await editor.locator("#hint").click();
    assert.match(await editor.locator("#report").textContent(), /write some first/);
    assert.match(await submit(page, editor, read("docs/examples/attempt.py")), /^Wrong answer/);
    assert.match(await submit(page, editor, read("docs/examples/recipe.py")), /^Accepted/);

    await page.click("article >> text=interview questions");
    await page.waitForURL(/interview\.html/);
    for (let index = 0; index < 7; index++) await page.locator("summary").nth(index).click();
    assert.match(
      await page.locator("article").innerText(),
      /has the index matched - 1\.[^]*at most 2n comparisons/,
    );
  },
  { viewport: PHONE },
);
