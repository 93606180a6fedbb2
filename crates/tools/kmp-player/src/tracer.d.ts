// What the site's tracer.js defines: the functions of exports.rs, and the module that holds them.

declare const tracerBase64: string;
declare const wasm_bindgen: {
  (options: { module_or_path: Uint8Array }): Promise<unknown>;
  chooseLocale(tag: string): void;
  forms(): string;
  form(problem: string): string;
  trace(problem: string, choice: string, fields: string[]): string;
  pastedCases(problem: string, text: string): string;
  checkTable(pattern: string, convention: string, typed: string): string;
  newInput(problem: string, seed: number): string[];
};
