// How long the practice page makes a learner wait on 28, as a ratio to the command in the same run.
// The site's manual says how to run it.

const { judged, Practice, read } = require("../tests/support/practice.cjs");

const ROUNDS = 5;
const EXTENSIONS = { python: "py", javascript: "js", typescript: "ts" };

const median = (times) => times.toSorted((one, other) => one - other)[times.length >> 1];
const seconds = (times) => (median(times) / 1000).toFixed(1);

function timed(work) {
  const began = performance.now();
  work();
  return performance.now() - began;
}

/** Until the report is whole. The two take turns. */
async function compare(page, language, source, button) {
  const [inThePage, byTheCommand] = [[], []];
  await page.write(source);
  for (let round = 0; round < ROUNDS; round++) {
    inThePage.push((await page.press(button)).wholeAfter);
    byTheCommand.push(
      timed(() => judged("28", language, source, ...(button === "hint" ? ["--hint"] : []))),
    );
  }
  return `${seconds(inThePage)} s, ${(median(inThePage) / median(byTheCommand)).toFixed(1)} ×`;
}

/** In a new browser, from the request for the page to the end of a first Run. */
async function measure(language) {
  const right = read(`crates/strstr-28/languages/${language}/kmp.${EXTENSIONS[language]}`);
  const wrong = right.replace(/while( \(?border)/, "if$1");
  const page = await Practice.start();
  try {
    await page.open(`problem=28&language=${language}`);
    await page.press("run");
    const load = seconds([await page.inPage(() => performance.now())]);
    const size = (page.host.totalSize() / 1e6).toFixed(1);
    const waits = [
      await compare(page, language, right, "submit"),
      await compare(page, language, wrong, "hint"),
    ];
    return [language, `${size} MB`, `${load} s`, ...waits];
  } finally {
    await page.quit();
  }
}

async function main() {
  console.log("| Language | Download | First load | Verdict | Hint |");
  for (const language of Object.keys(EXTENSIONS))
    console.log(`| ${(await measure(language)).join(" | ")} |`);
}

main();
