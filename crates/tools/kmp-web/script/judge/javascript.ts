// Makes a script in JavaScript ready to run. A parser of ours words a syntax error, since each
// browser has its own words, and Chromium's have no line.

import { parse, type Program } from "acorn";
import type { Script } from "../runners/messages";
import { withCheckpoints } from "./checkpoints";

const SOLUTION = "solution0.js";

/** A batch is left as it is: its steps are counted, and a file that fails there is only dropped. */
export function compileJavaScript(script: Script): Script {
  if (script.isBatch) return script;
  const files = new Map(script.files);
  const source = files.get(SOLUTION) ?? "";
  files.set(SOLUTION, withCheckpoints(source, parseOrRefuse(source), script.prefix));
  return { ...script, files: [...files] };
}

function parseOrRefuse(source: string): Program {
  try {
    return parse(source, { ecmaVersion: "latest", allowReturnOutsideFunction: true });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const { line, column }: { line: number; column: number } = Reflect.get(error, "loc");
    const words = String(error).replace(/ \(\d+:\d+\)$/, "");
    const pointer = `${" ".repeat(column)}^`;
    throw [
      `${SOLUTION}:${line}:${column + 1}: ${words}`,
      source.split("\n")[line - 1],
      pointer,
    ].join("\n");
  }
}
