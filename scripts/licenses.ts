/**
 * Writes the site's licenses.txt. Vite's own `build.license` would leave out what only the workers
 * import, the service worker, and KaTeX's fonts.
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

/** Tools that add code of their own to the site: module loaders, the service worker, the kernel's runtime. */
const CODE_GENERATORS = [
  "assemblyscript",
  "rolldown",
  "vite",
  "vite-plugin-pwa",
  "workbox-core",
  "workbox-precaching",
  "workbox-routing",
  "workbox-strategies",
];

/** KaTeX's fonts state this inside the font files. The package's own licence covers only its code. */
const KATEX_FONTS = `The KaTeX fonts

Copyright (c) 2009-2010 Design Science, Inc.
Copyright (c) 2014-2018 Khan Academy
Each font's name, such as KaTeX_Main, is a Reserved Font Name.

They are under the SIL Open Font License 1.1, which is given in full under @fontsource-variable/inter.`;

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)\b/i;
/** Vite's licence file goes on to list what is bundled in Vite itself, none of which reaches the site. */
const TOOL_DEPENDENCIES = /^# Licenses of bundled dependencies[^]*/m;

/** The package folders seen so far. Workers are bundled first, by builds of their own. */
const bundled = new Set<string>();

/** Notes the packages in a bundle. Both the page's build and the workers' need it. */
export function collectLicenses(): Plugin {
  return {
    name: "collect-licenses",
    apply: "build",
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) {
        const folder = id.match(PACKAGE_FOLDER)?.[0];
        if (folder) bundled.add(folder);
      }
    },
  };
}

export function writeLicenses(): Plugin {
  return {
    name: "write-licenses",
    apply: "build",
    generateBundle() {
      const folders = [...bundled, ...CODE_GENERATORS.map((name) => join("node_modules", name))];
      const sections = [
        `Switchcurve\n\n${readFileSync("LICENSE", "utf8").trim()}\n\nThis site also contains the works below.`,
        ...[...new Set(folders.map(noticeOf))].sort(),
        KATEX_FONTS,
      ];
      const source = `${sections.join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
      this.emitFile({ type: "asset", fileName: "licenses.txt", source });
    },
  };
}

/** A package that ships no licence text is listed by the licence and the author that it declares. */
function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), "utf8");
  const { name, version, license, author } = JSON.parse(read("package.json"));
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map((file) => read(file).replace(TOOL_DEPENDENCIES, "").trim());
  if (!license && texts.length === 0) throw new Error(`${name} is bundled, but has no licence.`);
  if (texts.length === 0 && author) texts.push(`By ${author.name ?? author}.`);
  return [`${name} ${version}${license ? ` (${license})` : ""}`, ...texts].join("\n\n");
}
