import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const ELSEWHERE = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** The browser named in SWITCHCURVE_BROWSER, or one on this machine, or the one that npm installed. */
export async function launchOptions() {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  let executablePath =
    process.env.SWITCHCURVE_BROWSER ?? [...onPath, ...ELSEWHERE].find(existsSync);
  if (!executablePath && process.platform === "linux" && process.arch === "x64") {
    executablePath = await (await import("@sparticuz/chromium")).default.executablePath();
  }
  if (!executablePath)
    throw new Error("No browser was found. Install Chrome, or set SWITCHCURVE_BROWSER to one.");
  // With no graphics card, an emulated one is far slower than drawing in software.
  return { executablePath, args: ["--disable-gpu"] };
}
