// What `build.mjs` gives the script.

declare const FILE_SIZES: Record<
  | "judge.wasm"
  | "javascript.js"
  | "typescript.js"
  | "python.js"
  | "pyodide.wasm"
  | "python_stdlib.zip"
  | "sortedcontainers.whl",
  number
>;
/** The text of each `lib.*.d.ts` that a solution can use, by its name. */
declare const TYPESCRIPT_LIBRARIES: Record<string, string>;
declare const NODE_MODULES: string[];
declare const PYODIDE_INFO: import("pyodide").Lockfile["info"];
declare function require(name: string): Record<string, unknown>;

declare module "*.py" {
  const text: string;
  export default text;
}
declare module "pyodide/pyodide.asm.mjs" {
  const create: import("pyodide").PyodideConfig["createPyodideModule"];
  export default create;
}
