import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/bin/", "**/obj/", "**/build/", "artifacts/", "sample-site/", "tests/**/Release*/"] },
  // These scripts are older than the checks. tsconfig.json leaves out the same.
  { ignores: ["editors/vscode/", "src/Ten.Runtime/Development/live.js", "src/Ten.Runtime/npm/{collect,grammars}.mjs"] },
  js.configs.recommended,
  {
    rules: {
      "eqeqeq": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-eval": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map(property => ({ property, message: "Text stays text: build nodes." })),
      ],
    },
  },
  { files: ["**/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
];
