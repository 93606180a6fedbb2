// Makes a script in JavaScript ready to run. A parser of ours words a syntax error, since each
// browser has its own words, and Chromium's have no line.

import { parse } from "acorn";
import type { Script } from "../runners/messages";
import { withCheckpoints } from "./checkpoints";

const SOLUTION = /^solution\d+\.js$/;

/** In a batch, a file that cannot be parsed is left to fail as it is loaded. */
export function compileJavaScript(script: Script): Script {
  const compile = (name: string, source: string): string => {
    try {
      const tree = parse(source, { ecmaVersion: "latest", allowReturnOutsideFunction: true });
      return withCheckpoints(source, tree, script.prefix);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      if (script.isBatch) return source;
      throw describe(error, name, source);
    }
  };
  const files: Script["files"] = script.files.map(([name, text]) => [
    name,
    SOLUTION.test(name) ? compile(name, text) : text,
  ]);
  return { ...script, files };
}

/** In the form that the judge reads places from. */
function describe(error: SyntaxError, name: string, source: string): string {
  const { line, column }: { line: number; column: number } = Reflect.get(error, "loc");
  const words = String(error).replace(/ \(\d+:\d+\)$/, "");
  const code = source.split("\n")[line - 1];
  return `${name}:${line}:${column + 1}: ${words}\n${code}\n${" ".repeat(column)}^`;
}
