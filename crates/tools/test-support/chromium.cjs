// Starts the Chromium that CHROMIUM names, or else the one on the PATH.

const fs = require("node:fs");
const path = require("node:path");
const { chromium } = require("playwright-core");

exports.launchChromium = () => {
  const onPath = process.env.PATH.split(path.delimiter).map((dir) => path.join(dir, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find((file) => fs.existsSync(file));
  return chromium.launch({ executablePath });
};
