import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

/** The folders of the app, lowest first. */
const LAYERS = [
  "words",
  "charts",
  "export",
  "workers",
  "state",
  "controls",
  "figures",
  "views",
  "shell",
];

/** Data runs one way, and these rules keep the imports doing the same. */
const forbid = (files, regex, message) => ({
  files: [files],
  rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
});

export default defineConfig(
  { ignores: ["dist", "test-results", "src/engine/solver/kernel-binary.ts"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: ["src/app/**"], ...reactHooks.configs.flat.recommended },
  forbid("src/engine/**", "/(app|cli)/|^(node:|react|d3|zustand)", "The engine runs anywhere."),
  forbid("src/cli/**", "/app/", "The command line uses the engine alone."),
  ...LAYERS.slice(0, -1).map((layer, k) =>
    forbid(
      `src/app/${layer}/**`,
      `\\./(${LAYERS.slice(k + 1).join("|")})/`,
      "Import only from the layers below.",
    ),
  ),
  forbid("src/app/views/*/*", "^\\.\\./[a-z]|/shell/", "One view never imports another."),
);
