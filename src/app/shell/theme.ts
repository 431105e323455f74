import { readPreference, writePreference } from "../state/storage.ts";

/** With no preference kept, the page follows the system. */
export function applyTheme(theme = readPreference("theme")): void {
  if (theme === "light" || theme === "dark") document.documentElement.dataset.theme = theme;
}

export function switchTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const theme = (document.documentElement.dataset.theme ?? system) === "dark" ? "light" : "dark";
  writePreference("theme", theme);
  applyTheme(theme);
}
