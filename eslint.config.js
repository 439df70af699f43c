import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "pkg/", "release/", "**/target/"] },
  js.configs.recommended,
  // Tests run in Node, and hand functions to the browser.
  { ignores: ["www/**"], languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ["www/**"],
    languageOptions: { globals: { ...globals.browser, ...globals.worker, ...globals.serviceworker } },
  },
];
