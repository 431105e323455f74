/** What gets published: the package and the site. These tests read the build. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { subset } from "semver";
import { expect, test } from "vitest";
import { CONTENT_SECURITY_POLICY } from "../src/cli/content-security-policy.ts";

const read = (file) => readFileSync(file, "utf8");
const manifest = JSON.parse(read("package.json"));
const locked = Object.entries(JSON.parse(read("package-lock.json")).packages);

test("every dependency supports every Node version that `engines` names", () => {
  const narrower = locked
    .filter(([, { engines }]) => engines?.node && !subset(manifest.engines.node, engines.node))
    .map(([path, { engines }]) => `${path} needs ${engines.node}`);
  expect(narrower).toEqual([]);
});

test("the lock file is tied to no registry", () => {
  expect(locked.filter(([, entry]) => entry.resolved).map(([path]) => path)).toEqual([]);
});

test("the citation names this version", () => {
  expect(read("CITATION.cff")).toContain(`\nversion: ${manifest.version}\n`);
});

test.each([
  manifest.bin.switchcurve,
  manifest.types,
  "dist/app/index.html",
  "dist/app/licenses.txt",
  "public/sample-items.csv",
])("the package holds %s", (path) => {
  expect(existsSync(path)).toBe(true);
  expect(manifest.files.some((entry) => `${path}/`.startsWith(`${entry}/`))).toBe(true);
});

test("the page names a touch icon for iOS: a PNG of 180 pixels, with no transparency", () => {
  const [, path] = read("dist/app/index.html").match(/rel="apple-touch-icon" href="\.\/([^"]+)"/);
  const png = readFileSync(`dist/app/${path}`);
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  const [width, height, colourType] = [png.readUInt32BE(16), png.readUInt32BE(20), png[25]];
  const RGB = 2;
  expect([width, height, colourType]).toEqual([180, 180, RGB]);
});

test("the site carries the licences of the page's code, the workers' code and the fonts", () => {
  const notices = read("dist/app/licenses.txt").split(/^=+$/m);
  const noticeOf = (name) => notices.find((notice) => notice.trimStart().startsWith(`${name} `));
  for (const name of ["react", "d3-array", "zod", "katex", "pure-rand", "workbox-core"])
    expect(noticeOf(name), name).toMatch(/Copyright/);
  expect(noticeOf("@fontsource-variable/inter")).toMatch(/SIL OPEN FONT LICENSE/);
  expect(noticeOf("The KaTeX")).toMatch(/Design Science/);

  // The service worker is bundled apart from the site, and each of its modules leaves its name in it.
  const runtime = readdirSync("dist/app").find((file) => file.startsWith("workbox-"));
  for (const [, name] of read(`dist/app/${runtime}`).matchAll(/"workbox:([\w-]+):/g))
    expect(noticeOf(`workbox-${name}`), name).toBeDefined();
});

test("the command's server sends the security policy with the page and with the worker", async () => {
  const server = spawn(process.execPath, [manifest.bin.switchcurve, "--port", "0"]);
  try {
    const [address] = String(await once(server.stdout, "data")).match(/http:\S+\//);
    const worker = readdirSync("dist/app/assets").find((file) => file.startsWith("worker-"));
    for (const path of ["", `assets/${worker}`, "licenses.txt"]) {
      const { status, headers } = await fetch(address + path, { method: "HEAD" });
      expect([status, headers.get("content-security-policy")]).toEqual([
        200,
        CONTENT_SECURITY_POLICY,
      ]);
    }
  } finally {
    server.kill();
  }
});
