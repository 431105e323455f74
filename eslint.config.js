import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

/** Data runs one way, and these rules keep the imports doing the same. */
const forbid = (files, regex, message) => ({
  files: [files],
  rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
});

export default defineConfig(
  { ignores: ["dist", "test-results"] },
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
  forbid("src/app/workers/**", "/(state|controls|views)/", "Workers know nothing of the page."),
  forbid("src/app/state/**", "/(controls|views)/", "State knows nothing of the page."),
  forbid("src/app/charts/**", "/(state|workers|controls|views)/", "A chart draws its props."),
  forbid("src/app/controls/**", "/views/", "Controls are shared by the views."),
  forbid("src/app/views/*/*", "^\\.\\./[a-z]", "One view never imports another."),
);
