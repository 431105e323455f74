import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";
import { layersRule } from "./scripts/layers-rule.js";

export default defineConfig(
  { ignores: ["dist", "test-results", "src/engine/methods/lattice/kernel-binary.ts"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { switchcurve: { rules: { layers: layersRule } } },
    rules: {
      "switchcurve/layers": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: ["src/app/**/*.{ts,tsx}"], ...reactHooks.configs.flat.recommended },
);
