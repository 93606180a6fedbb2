// Has the judge give verdicts in Chromium. `xtask/tests/judge_in_a_page.rs` builds it, and runs this.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const http = require("node:http");
const path = require("node:path");
const { test } = require("node:test");
const { launchChromium } = require("../../test-support/chromium.cjs");

const ROOT = path.resolve(__dirname, "../../../..");
const FOLDERS = [process.env.KMP_WEB, __dirname, path.dirname(require.resolve("pyodide"))];
const TYPES = { ".js": "text/javascript", ".mjs": "text/javascript", ".wasm": "application/wasm" };

function serve(request, response) {
  const name = path.basename(request.url);
  const file = FOLDERS.map((folder) => path.join(folder, name)).find(fs.existsSync);
  if (!file) return response.writeHead(404).end();
  response.writeHead(200, { "content-type": TYPES[path.extname(name)] ?? "text/html" });
  response.end(name === "" ? "<!doctype html>" : fs.readFileSync(file));
}

test("Python gets its verdicts through Pyodide", async (t) => {
  const server = http.createServer(serve);
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const browser = await launchChromium();
  t.after(() => browser.close().then(() => server.close().closeAllConnections()));
  const page = await browser.newPage();
  page.on("pageerror", (error) => t.diagnostic(error.message));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const verdictOn = async (file) => {
    const judge = async (source) => (await import("./page.mjs")).judge("28", source);
    return JSON.parse(await page.evaluate(judge, fs.readFileSync(path.join(ROOT, file), "utf8")));
  };
  assert.equal(await verdictOn("docs/examples/attempt.py"), "wrong-answer");
  assert.equal(await verdictOn("docs/examples/recipe.py"), "accepted");
});
