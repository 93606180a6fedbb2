const js = require("@eslint/js");
const globals = require("globals");
const typescript = require("typescript-eslint");

module.exports = [
  js.configs.recommended,
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ["**/*.ts"] })),
  { languageOptions: { globals: globals.browser, sourceType: "script" } },
  { files: ["**/*.cjs"], languageOptions: { globals: globals.node, sourceType: "commonjs" } },
  { files: ["**/*.mjs", "**/script/**/*.ts"], languageOptions: { sourceType: "module" } },
  // LeetCode calls the solution.
  {
    files: ["**/kmp.js"],
    rules: { "no-unused-vars": ["error", { vars: "local" }] },
  },
  {
    files: ["**/kmp.ts"],
    rules: { "@typescript-eslint/no-unused-vars": ["error", { vars: "local" }] },
  },
];
