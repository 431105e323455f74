import react from "@vitejs/plugin-react";
import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig } from "vitest/config";
import { collectLicenses, writeLicenses } from "./scripts/licenses.ts";
import { CONTENT_SECURITY_POLICY } from "./src/cli/content-security-policy.ts";

/** In the page itself, so that it holds on any static host. The development server needs inline code. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [
    {
      tag: "meta",
      attrs: { "http-equiv": "Content-Security-Policy", content: CONTENT_SECURITY_POLICY },
    },
  ],
};

/** KaTeX lists each font in three formats, and every supported browser reads the first. */
const woff2Only: Plugin = {
  name: "woff2-only",
  enforce: "pre",
  transform: (code, id) =>
    id.endsWith("katex.min.css")
      ? code.replace(/,url\([^)]+\) format\("(woff|truetype)"\)/g, "")
      : null,
};

export default defineConfig({
  base: "./",
  plugins: [
    react(),
    collectLicenses(),
    writeLicenses(),
    contentSecurityPolicy,
    woff2Only,
    VitePWA({
      injectRegister: false,
      manifest: false,
      workbox: {
        globPatterns: ["**/*.{html,js,css,svg,png,csv,txt,woff2,webmanifest}"],
        clientsClaim: true,
        // The app is one page. Any other address under its path belongs to the host.
        navigateFallback: null,
        ignoreURLParametersMatching: [/./],
        // Filled by src/app/shell/offline.ts, for tabs that still run the version before.
        runtimeCaching: [
          {
            urlPattern: /\/assets\/[^/]+$/,
            handler: async ({ request }) =>
              (await caches.match(request, {
                cacheName: "switchcurve-previous-assets",
                ignoreVary: true,
              })) ?? fetch(request),
          },
        ],
      },
    }),
  ],
  build: { outDir: "dist/app", assetsInlineLimit: 0 },
  worker: {
    format: "es",
    plugins: () => [collectLicenses()],
    // Safari runs a worker's entry file a second time if a chunk imports it, so it shares no code.
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            {
              name: "worker-core",
              tags: ["$initial"],
              test: (id) => !id.endsWith("/workers/worker.ts"),
            },
          ],
        },
      },
    },
  },
  test: { include: ["test/**/*.test.ts"], testTimeout: 300_000 },
});
