import { defineConfig } from "@playwright/test";
import { launchOptions } from "./test/browser/chromium.js";

export default defineConfig({
  testDir: "test/browser",
  testMatch: "*.spec.ts",
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 60_000 },
  reporter: "dot",
  use: {
    launchOptions: await launchOptions(),
    viewport: { width: 1366, height: 768 },
    serviceWorkers: "block",
  },
});
