// TypeScript's own compiler, so that a type error is a compile error here as on LeetCode. It is a
// bundle of its own, which only that language loads.

import { decode } from "@jridgewell/sourcemap-codec";
import ts from "typescript";
import { ORIGINAL_LINES, type Script } from "../runners/messages";

/** Parsing the declarations is most of the work, and is done once. */
const parsed = new Map<string, ts.SourceFile>();

export function compileTypeScript(script: Script): Script {
  const files = new Map(script.files);
  const configuration = JSON.parse(files.get("tsconfig.json") ?? "");
  const { options } = ts.convertCompilerOptionsFromJson(configuration.compilerOptions, "");
  const program = ts.createProgram(configuration.files, options, hostOver(files));
  const errors = script.isBatch ? [] : ts.getPreEmitDiagnostics(program);
  if (errors.length > 0) throw errors.map(describe).join("\n");
  program.emit(undefined, (name, text) => {
    if (name.endsWith(".map")) files.set(ORIGINAL_LINES, JSON.stringify(originalLines(text)));
    else files.set(name, text);
  });
  return { ...script, files: [...files].filter(([name]) => !name.endsWith(".ts")) };
}

function hostOver(files: Map<string, string>): ts.CompilerHost {
  const readFile = (name: string): string | undefined =>
    files.get(name) ?? TYPESCRIPT_LIBRARIES[name];
  return {
    readFile,
    fileExists: (name) => readFile(name) !== undefined,
    getSourceFile(name, version) {
      const text = readFile(name);
      if (text === undefined) return undefined;
      const file = parsed.get(name) ?? ts.createSourceFile(name, text, version);
      if (!files.has(name)) parsed.set(name, file);
      return file;
    },
    getDefaultLibFileName: () => "lib.d.ts",
    getDefaultLibLocation: () => "",
    getCurrentDirectory: () => "",
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    writeFile() {},
  };
}

/** In the form that the judge reads places from. */
function describe({ file, start, code, messageText }: ts.Diagnostic): string {
  const words = `error TS${code}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  if (!file) return words;
  const { line, character } = file.getLineAndCharacterOfPosition(start ?? 0);
  return `${file.fileName}:${line + 1}:${character + 1}: ${words}`;
}

/** 0 for a line of the compiler's own. */
function originalLines(sourceMap: string): number[] {
  return decode(JSON.parse(sourceMap).mappings).map(([first]) => (first?.[2] ?? -1) + 1);
}
