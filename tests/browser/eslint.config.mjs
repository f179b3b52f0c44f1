import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target", "dist*", "**/test-results"] },
  js.configs.recommended,
  { files: ["**/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["public/*.js"], languageOptions: { sourceType: "script", globals: { ...globals.browser, ...globals.serviceworker } } },
];
