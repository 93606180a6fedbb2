// Bundles `script/` into the folder that is its argument, with the packages' files and licences.
// `cargo xtask site` runs it, once judge.wasm and sortedcontainers.whl are there.

import fs from "node:fs";
import { builtinModules } from "node:module";
import path from "node:path";
import process from "node:process";
import { build } from "esbuild";

const folder = process.argv[2];
/** A page from a folder may load no module, and a module cannot call `importScripts`. */
const PLAIN_SCRIPTS = ["page.js", "javascript.js"];
/** Pyodide's package has no licence file, and holds Python and its libraries too. */
const PYODIDE_NOTICE = `Mozilla Public License 2.0: https://mozilla.org/MPL/2.0/
Its source is at https://github.com/pyodide/pyodide. It is bundled here, and not changed.
It holds CPython, under the Python Software Foundation's licence: https://docs.python.org/3/license.html`;
const SORTED_CONTAINERS_NOTICE = `sortedcontainers (Apache-2.0)

Its licence is inside sortedcontainers.whl, which is a zip file.`;

/** @param {string} file */
const read = (file) => fs.readFileSync(file, "utf8");

/** @param {string} entry @param {string} name @param {Record<string, unknown>} constants */
async function bundle(entry, name, constants = {}) {
  const define = Object.entries(constants).map(([key, value]) => [key, JSON.stringify(value)]);
  await build({
    entryPoints: [`script/${entry}`],
    outfile: path.join(folder, name),
    bundle: true,
    minify: true,
    format: PLAIN_SCRIPTS.includes(name) ? "iife" : "esm",
    target: "es2022",
    define: Object.fromEntries(define),
    loader: { ".py": "text" },
    // Pyodide names these for when it runs under Node.
    external: ["node:*", "ws"],
    legalComments: "none",
    logLevel: "warning",
  });
}

/** The declarations of the language itself, without a browser's. */
function typeScriptLibraries() {
  const lib = "node_modules/typescript/lib";
  const names = fs.readdirSync(lib).filter((name) => /^lib\.(es|decorators)(?!.*full)/.test(name));
  /** @param {string} name */
  const withoutComments = (name) => read(`${lib}/${name}`).replace(/\/\*[^]*?\*\//g, "");
  return Object.fromEntries(names.map((name) => [name, withoutComments(name)]));
}

/** @param {string} home */
function licenceOf(home) {
  const { name, version, license } = JSON.parse(read(`${home}/package.json`));
  const files = fs.readdirSync(home).filter((file) => /^(licen[sc]e|thirdparty)/i.test(file));
  const texts =
    name === "pyodide" ? [PYODIDE_NOTICE] : files.map((file) => read(`${home}/${file}`));
  if (texts.length === 0) throw new Error(`${name} has no licence file`);
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

function licences() {
  /** @type {Record<string, {dev?: boolean}>} */
  const locked = JSON.parse(read("package-lock.json")).packages;
  const shipped = Object.keys(locked).filter((home) => home !== "" && !locked[home].dev);
  return [...shipped.map(licenceOf), SORTED_CONTAINERS_NOTICE].join(`\n\n${"=".repeat(80)}\n\n`);
}

const pyodide = "node_modules/pyodide";
fs.copyFileSync(`${pyodide}/pyodide.asm.wasm`, path.join(folder, "pyodide.wasm"));
fs.copyFileSync(`${pyodide}/python_stdlib.zip`, path.join(folder, "python_stdlib.zip"));
const PYODIDE_INFO = JSON.parse(read(`${pyodide}/pyodide-lock.json`)).info;
await Promise.all([
  bundle("page/main.ts", "page.js"),
  bundle("runners/python.ts", "python.js", { PYODIDE_INFO }),
  bundle("runners/javascript.ts", "javascript.js", { NODE_MODULES: builtinModules }),
  bundle("judge/typescript.ts", "typescript.js", { TYPESCRIPT_LIBRARIES: typeScriptLibraries() }),
]);
const sizes = fs
  .readdirSync(folder)
  .map((name) => [name, fs.statSync(path.join(folder, name)).size]);
await bundle("judge/worker.ts", "worker.js", { FILE_SIZES: Object.fromEntries(sizes) });
fs.writeFileSync(path.join(folder, "licences.txt"), licences());
