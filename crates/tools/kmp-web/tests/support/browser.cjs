// Starts the engine that BROWSER names, through its WebDriver on the PATH. WebKit needs a display.

const { execFileSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { Builder, WebDriver } = require("selenium-webdriver");
const chrome = require("selenium-webdriver/chrome");
const firefox = require("selenium-webdriver/firefox");
const { Executor, HttpClient } = require("selenium-webdriver/http");
const { DriverService } = require("selenium-webdriver/remote");
const { findFreePort } = require("selenium-webdriver/net/portprober");

const ENGINE = process.env.BROWSER ?? "chromium";
/** It would otherwise try to reach its makers. */
const OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync"];

function onPath(name) {
  const files = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name));
  const found = files.find((file) => fs.existsSync(file));
  if (!found) throw new Error(`${name} is not on the PATH`);
  return found;
}

const STARTERS = {
  chromium() {
    const options = new chrome.Options().setChromeBinaryPath(onPath("chromium"));
    options.addArguments("--headless", "--disable-gpu", ...OFFLINE);
    if (process.getuid?.() === 0) options.addArguments("--no-sandbox");
    const service = new chrome.ServiceBuilder(onPath("chromedriver"));
    return new Builder()
      .forBrowser("chrome")
      .setChromeOptions(options)
      .setChromeService(service)
      .build();
  },
  firefox() {
    const options = new firefox.Options()
      .setBinary(onPath("firefox-esr"))
      .addArguments("-headless");
    const service = new firefox.ServiceBuilder(onPath("geckodriver"));
    return new Builder()
      .forBrowser("firefox")
      .setFirefoxOptions(options)
      .setFirefoxService(service)
      .build();
  },
  async webkit() {
    const port = await findFreePort();
    const service = new DriverService(onPath("WebKitWebDriver"), {
      port,
      args: [`--port=${port}`],
      loopback: true,
    });
    const executor = new Executor(new HttpClient(await service.start()));
    return WebDriver.createSession(executor, {}, () => service.kill());
  },
};

exports.ENGINE = ENGINE;
exports.startBrowser = async () => {
  const driver = await STARTERS[ENGINE]();
  await driver.manage().setTimeouts({ script: 240_000 });
  await driver.manage().window().setRect({ width: 1366, height: 900 });
  return driver;
};

/** Holds every process that this one has started, as a closed lid does. */
exports.whileFrozen = async (work) => {
  const table = execFileSync("ps", ["-A", "-o", "pid=,ppid=,comm="], { encoding: "utf8" });
  const rows = table
    .trim()
    .split("\n")
    .map((row) => row.trim().split(/\s+/));
  const under = (parent) =>
    rows
      .filter(([, ppid, name]) => ppid === parent && name !== "ps")
      .flatMap(([pid]) => [pid, ...under(pid)]);
  const processes = under(String(process.pid));
  const signal = (name) => spawnSync("kill", [name, ...processes]);
  signal("-STOP");
  await work().finally(() => signal("-CONT"));
};
