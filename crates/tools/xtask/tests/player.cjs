// The player on its own page: its form, its address and its quiz.

const assert = require("node:assert/strict");
const { PHONE, kmp, testInPage } = require("./support.cjs");

const field = (page, name) => page.locator(`textarea[name=${name}]`);

testInPage(
  "the player's steps are those of kmp trace --json, on every problem",
  async ({ page, openPlayer }) => {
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
    assert.equal(problems.length, 15);
    for (const problem of problems) {
      await page.selectOption("#problem", problem);
      for (const approach of await page.locator("#choice option").allTextContents()) {
        await page.selectOption("#choice", approach, { force: true });
        await page.locator("#examples button").last().click();
        const fields = page.locator("#fields textarea");
        const values = await fields.evaluateAll((all) => all.map(({ value }) => value));
        const trace = JSON.parse(
          kmp("trace", problem, ...values, "--approach", approach, "--json"),
        );
        const expected = trace.steps.map(({ reason, compared }) => [
          reason.replaceAll("`", ""),
          ...(compared ? [compared.text, compared.pattern] : []),
        ]);
        assert.deepEqual(await page.evaluate(readSteps), expected, `${problem} by ${approach}`);
      }
    }
  },
);

testInPage(
  "typing and pasting change the trace and the address",
  async ({ page, openPlayer, text }) => {
    await openPlayer("problem=28&haystack=aab&needle=ab");
    await field(page, "needle").click();
    await page.keyboard.press("Home");
    await page.keyboard.type("a ");
    await page.waitForURL(/\?problem=28&haystack=aab&needle=a\+ab$/);
    await page.click("#table-question summary");
    await page.fill("#table-entries", '输入：haystack = "你好世界", needle = "世界"\n输出：2');
    await page.keyboard.press("Control+A");
    await page.keyboard.press("Control+C");
    await field(page, "needle").press("Control+V");
    assert.equal(await field(page, "haystack").inputValue(), "你好世界");
    await page.click("#edition");
    await page.getByText("第 1 步").waitFor();
    await page.keyboard.press("End");
    assert.match(await text("#reason"), /^答案是 2。/);
  },
);

testInPage(
  "bad input gets the command's message, and stays as it was typed",
  async ({ page, openPlayer, text }) => {
    await openPlayer("problem=3036");
    await field(page, "nums").fill("[1,2,");
    assert.throws(() => kmp("solve", "3036", "[1,2,", "[1]"), {
      stderr: `error: ${await text("#error")}\n`,
    });
    assert.equal(await field(page, "nums").inputValue(), "[1,2,");
    await field(page, "nums").blur();
    await page.keyboard.press("ArrowRight");
    assert.match(await text("#heading"), /^Step 1 of/);
    await field(page, "nums").fill("[1,2,3]");
    assert.equal(await text("#error"), "");
    await openPlayer("problem=28&approach=tuned");
    assert.match(await text("#error"), /^tuned cannot be traced/);
  },
);

testInPage("what comes from the address stays text", async ({ page, openPlayer, text }) => {
  const hostile = encodeURIComponent('"><b>&amp;</textarea></script>');
  for (const query of ["problem=", "problem=28&approach=", "problem=table&pattern=", "needle="]) {
    await openPlayer(query + hostile);
    await page.keyboard.press("End");
    assert.equal(await page.locator("b").count(), 0);
    assert.ok((await text("body")).includes("<b>"));
  }
});

testInPage(
  "the quiz and the check of a table work by keyboard alone",
  async ({ page, openPlayer, text }) => {
    await openPlayer("problem=table&pattern=aab");
    const tabTo = async (selector) => {
      const hasFocus = () => page.locator(selector).evaluate((it) => it === document.activeElement);
      for (let presses = 0; !(await hasFocus()); presses++) {
        assert.ok(presses < 30, `Tab does not reach ${selector}`);
        await page.keyboard.press("Tab");
      }
    };
    await tabTo("#table-question summary");
    await page.keyboard.press("Space");
    await tabTo("#table-entries");
    await page.keyboard.type("0 1 1\n");
    assert.match(await text("#table-result"), /^Wrong\..*\nEntry 2 .* should be 0, not 1/);
    await page.keyboard.press("Backspace");
    await page.keyboard.type("0\n");
    assert.equal(await text("#table-result"), "Right. That is the prefix table.");
    await tabTo("#quiz");
    await page.keyboard.press("Space");
    await page.keyboard.press("Space");
    await page.keyboard.type("1\n");
    assert.equal(await text("#result"), "Right.");
    await page.keyboard.press("End");
    assert.match(await text("#result"), /^Score: 1 of 1, with 1 not answered/);
  },
);

testInPage(
  "the address holds the step, also in the other edition",
  async ({ page, openPlayer, text }) => {
    await openPlayer("problem=28&haystack=aab&needle=ab&step=2");
    await page.click("#next");
    await page.click("#next");
    await page.waitForURL(/step=4$/);
    await page.reload();
    await page.getByText("Step 4 of 9").waitFor();
    await page.click("#edition");
    await page.getByText("第 4 步").waitFor();
    assert.match(await text("#stage .labels"), /文本串模式串/);
    const controls = await page
      .locator(
        "#request :is(label > span, #choice option), #fields label, #controls :is(button, #quiz-label), #race h2",
      )
      .allTextContents();
    assert.doesNotMatch(controls.join().replace(/KMP|nextval|next/g, ""), /[a-z]/i);
  },
);

testInPage("an input outlives a visit to another problem", async ({ page, openPlayer }) => {
  await openPlayer("problem=28&haystack=xyz&needle=y&approach=kmp-nextval");
  await page.selectOption("#problem", "459");
  await page.selectOption("#problem", "28");
  assert.equal(await field(page, "haystack").inputValue(), "xyz");
  assert.equal(await page.inputValue("#choice"), "kmp-nextval");
});

testInPage(
  "a question shows no mark, no race and no line of code, and is in view with its box",
  async ({ page, openPlayer, text }) => {
    await openPlayer("problem=28&haystack=abababcab&needle=ababc&step=10");
    await page.check("#quiz");
    assert.match(await text("#heading"), /^Question \d+ of 11: searching$/);
    const hints =
      "#race, #line, #code [aria-current], .cell:is(.matched, .equal, .unequal, .consulted)";
    assert.equal(await page.locator(`:is(${hints}):visible`).count(), 0);
    const [controls, stage, box] = await Promise.all(
      ["#controls", "#stage", "#guess"].map((id) => page.locator(id).boundingBox()),
    );
    assert.ok(controls.y + controls.height <= stage.y && box.y + box.height <= PHONE.height);
    await page.keyboard.type("9");
    await page.click("#next");
    assert.match(await text("#result"), /^No: it is \d, not 9/);
    assert.ok(await page.locator("#race").isVisible());
  },
  { viewport: PHONE },
);

testInPage(
  "the quiz names a known mistake, counts no skip, and starts afresh",
  async ({ page, openPlayer, text }) => {
    await openPlayer("problem=table&pattern=aaab&quiz=1");
    await page.keyboard.type("1\n\n");
    await page.click("#next");
    assert.equal(await text("#result"), "Skipped. It is 2.");
    await page.click("#next");
    await page.keyboard.type("1\n");
    assert.match(await text("#mistake"), /if where while is needed/);
    await page.keyboard.press("End");
    assert.equal(await text("#result"), "Score: 1 of 2, with 1 not answered.");
    await page.click("#play");
    await page.getByText("Question 1 of 3").waitFor();
    await page.click("#new-quiz");
    assert.match(await field(page, "pattern").inputValue(), /^[abc]{9}$/);
    assert.match(await text("#heading"), /^Question 1 of 8/);
    await openPlayer("problem=28&approach=brute-force&quiz=1");
    assert.equal(await page.locator("#quiz").isVisible(), false);
  },
);
