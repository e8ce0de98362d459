import js from "@eslint/js";
import globals from "globals";

// The report joins the modules by dropping their import lines.
const joinable = [
  { selector: "ImportDeclaration:not([specifiers.0.type='ImportSpecifier'])", message: "Import by name." },
  { selector: "ExportDefaultDeclaration", message: "Export by name." },
];

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error", "no-shadow": "error" } },
  {
    files: ["script/*.js"],
    languageOptions: { globals: globals.browser },
    rules: { "no-restricted-syntax": ["error", ...joinable] },
  },
  { files: ["test/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
