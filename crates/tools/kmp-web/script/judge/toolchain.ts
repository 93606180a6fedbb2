// Each language's tools, as `src/host/bindings.rs` wants them.

import type { PythonParts, Script } from "../runners/messages";
import { download, type FileName } from "./downloads";
import { compileJavaScript } from "./javascript";
import { Pool } from "./pool";
import { Running } from "./running";

export const FILES_OF: Record<string, FileName[]> = {
  python: ["python.js", "pyodide.wasm", "python_stdlib.zip", "sortedcontainers.whl"],
  javascript: ["javascript.js"],
  typescript: ["javascript.js", "typescript.js"],
};

export class Toolchain {
  private constructor(
    private readonly pool: Pool,
    private readonly translate: (script: Script) => Script,
  ) {}

  static async load(language: string): Promise<Toolchain> {
    const [pool, translate] = await Promise.all([poolFor(language), translatorFor(language)]);
    await pool.fill();
    return new Toolchain(pool, translate);
  }

  compile(json: string): { start(cases: string, patches: string, args: string[]): Running } {
    const script = this.translate(JSON.parse(json));
    return {
      start: (cases, patches, args) =>
        new Running(this.pool, {
          ...script,
          files: [...script.files, ["cases.kmp", cases], ["patches.kmp", patches]],
          args: [...script.args, ...args],
        }),
    };
  }
}

/** A runner is started from a blob, so that it needs neither the network nor the cache. */
async function addressOf(name: FileName): Promise<string> {
  return URL.createObjectURL(await download(name));
}

async function poolFor(language: string): Promise<Pool> {
  if (language !== "python") return new Pool(await addressOf("javascript.js"), "classic");
  const parts: PythonParts = {
    interpreter: await WebAssembly.compile(await (await download("pyodide.wasm")).arrayBuffer()),
    standardLibrary: await download("python_stdlib.zip"),
    sortedContainers: await download("sortedcontainers.whl"),
  };
  return new Pool(await addressOf("python.js"), "module", parts);
}

async function translatorFor(language: string): Promise<(script: Script) => Script> {
  if (language === "python") return (script) => script;
  if (language === "javascript") return compileJavaScript;
  const compiler: typeof import("./typescript") = await import(await addressOf("typescript.js"));
  return (script) => compileJavaScript(compiler.compileTypeScript(script));
}
