// Uses the practice page of the built site, as a learner would.

const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { By, Key } = require("selenium-webdriver");
const { serve } = require("../../../test-support/serve.cjs");
const { startBrowser } = require("./browser.cjs");

const ROOT = path.resolve(__dirname, "../../../../..");
const SITE = path.join(ROOT, "target/site");
const KMP = process.env.KMP ?? path.join(ROOT, "target/debug/kmp");
const PATIENCE = 60_000;

exports.ROOT = ROOT;
exports.SITE = SITE;
exports.read = (file) => fs.readFileSync(path.join(ROOT, file), "utf8");

/** The command's report. */
exports.judged = (problem, language, input, ...flags) => {
  const words = ["judge", problem, "-", "--lang", language, "--json", ...flags];
  const { stdout, stderr } = spawnSync(KMP, words, { input, encoding: "utf8", maxBuffer: 1 << 26 });
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
};

/** In the page: presses a button, and gives the report when it is whole. */
function pressAndWait(id, done) {
  const report = document.getElementById("report");
  const began = performance.now();
  let verdictAfter;
  const observer = new MutationObserver(() => {
    if (report.dataset.verdict) verdictAfter ??= performance.now() - began;
    if (report.getAttribute("aria-busy") === "true") return;
    observer.disconnect();
    const texts = (selector) => [...report.querySelectorAll(selector)].map((it) => it.textContent);
    const fields = {};
    for (const { children } of report.querySelectorAll(".value")) {
      fields[children[0].textContent] ??= children[1].textContent;
    }
    for (const label of report.querySelectorAll("h3")) {
      fields[label.textContent] ??= label.nextElementSibling.textContent;
    }
    done({
      verdict: report.dataset.verdict ?? null,
      headings: texts("h2"),
      fields,
      lines: texts(".quoted-line span").map((text) => Number(text.match(/\d+/))),
      text: report.innerText,
      verdictAfter,
      wholeAfter: performance.now() - began,
    });
  });
  observer.observe(report, { attributes: true });
  document.getElementById(id).click();
}

exports.Practice = class Practice {
  static async start() {
    return Object.assign(new Practice(), { host: await serve(SITE), driver: await startBrowser() });
  }

  async quit() {
    await this.driver.quit();
    this.host.close();
  }

  async open(query, edition = "") {
    await this.driver.get(`${this.host.address}${edition}practice.html?${query}`);
  }

  /** By the menus, so that the judge stays loaded. */
  async choose(problem, language) {
    await this.inPage(
      (problem, language) => {
        document.getElementById("language").value = language;
        const menu = Object.assign(document.getElementById("problem"), { value: problem });
        menu.dispatchEvent(new Event("change"));
      },
      problem,
      language,
    );
  }

  inPage(work, ...values) {
    return this.driver.executeScript(work, ...values);
  }

  until(condition, ...values) {
    return this.driver.wait(
      () => this.inPage(condition, ...values),
      PATIENCE,
      String(condition),
      20,
    );
  }

  find(selector) {
    return this.driver.findElement(By.css(selector));
  }

  text(selector) {
    return this.inPage((selector) => document.querySelector(selector).innerText, selector);
  }

  async click(label) {
    await this.driver.findElement(By.xpath(`//*[self::button or self::a][.="${label}"]`)).click();
  }

  withControl(key) {
    return this.driver.actions().keyDown(Key.CONTROL).sendKeys(key).keyUp(Key.CONTROL).perform();
  }

  /** With nothing stored. */
  async reset() {
    await this.driver.get(`${this.host.address}favicon.svg`);
    await this.inPage(() => localStorage.clear());
    this.host.sizes.clear();
  }

  /** Of a file that is short enough to be drawn whole. */
  code() {
    return this.inPage(() =>
      [...document.querySelectorAll(".cm-line")].map((it) => it.textContent).join("\n"),
    );
  }

  async draft(problem, language) {
    return JSON.parse(
      await this.inPage((key) => localStorage.getItem(key), `kmp-draft:${problem}:${language}`),
    );
  }

  /** By "Open a file". It takes text, or bytes. */
  async write(content) {
    await this.inPage(
      (content) => {
        const files = new DataTransfer();
        files.items.add(
          new File([typeof content === "string" ? content : new Uint8Array(content)], "mine.txt"),
        );
        const picker = Object.assign(document.getElementById("file"), { files: files.files });
        picker.dispatchEvent(new Event("change"));
      },
      typeof content === "string" ? content : [...content],
    );
    await this.until(() => document.getElementById("file").files.length === 0);
  }

  async setInput(text) {
    await this.inPage((value) => {
      Object.assign(document.getElementById("input"), { value }).dispatchEvent(new Event("input"));
    }, text);
  }

  press(id) {
    return this.driver.executeAsyncScript(pressAndWait, id);
  }

  async judge(problem, language, source, button = "submit") {
    await this.choose(problem, language);
    await this.write(source);
    return this.press(button);
  }
};
