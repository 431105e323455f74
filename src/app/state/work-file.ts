/**
 * One file of all that is kept in the browser: {"format": "switchcurve-work", "version": 1,
 * "entries": {key: text}}. Opening it adds to what is there, and writes over nothing.
 */
import * as z from "zod/mini";
import { hashOf, ScenarioError, toFailure } from "../../engine/common/index.ts";
import { counted } from "../words/format.ts";
import { joinRules, rulesIn } from "./rules.ts";
import { storageFault } from "./storage.ts";
import type { Notice } from "./store.ts";
import { parsed, writtenEntries } from "./stored.ts";

const WORK_FORMAT = "switchcurve-work";
const VERSION = 1;
/** The format is named first. */
const OPENING_BYTES = 100;
/** Several times what any browser lets a site keep. */
const MOST_BYTES = 50e6;
const PREFIX = "switchcurve:";
const RULES = `${PREFIX}rules`;
/** Holds {key, text}: a version of an entry that differs from the one in use. */
const SPARE = `${PREFIX}spare:`;

const fileSchema = z.object({
  format: z.literal(WORK_FORMAT),
  version: z.literal(VERSION),
  entries: z.record(z.string().check(z.startsWith(PREFIX)), z.string()),
});
const spareSchema = z.object({ key: z.string().check(z.startsWith(PREFIX)), text: z.string() });

/** Settings are not work, and stay as this browser has them. */
const SETTINGS = ["theme", "welcomed"];
/** Lists whose members stand alone, so that two versions can be joined. */
const LISTS = ["table-warnings", "work:paintings", "work:inbox", "work:own assignments"];

interface Spare {
  id: string;
  /** What it is a version of, such as “lesson guesses”. */
  name: string;
}

function storedEntries(): [string, string][] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.sort().map((key) => [key, localStorage.getItem(key)!]);
  } catch {
    return [];
  }
}

/** `rules` are those in use, which the storage may have refused. */
export function writeWorkFile(rules: readonly object[]): string {
  const entries = Object.fromEntries([
    ...storedEntries(),
    ...writtenEntries().filter(([, text]) => text !== ""),
    ...(rules.length > 0 ? [[RULES, JSON.stringify(rules)]] : []),
  ]) as Record<string, string>;
  return `${JSON.stringify({ format: WORK_FORMAT, version: VERSION, entries }, null, 2)}\n`;
}

export async function isWorkFile(file: File): Promise<boolean> {
  const opening = await file
    .slice(0, OPENING_BYTES)
    .text()
    .catch(() => "");
  return new RegExp(`"format"\\s*:\\s*"${WORK_FORMAT}"`).test(opening);
}

/** Says what came of it. */
export async function openWorkFile(file: File): Promise<Notice> {
  try {
    if (file.size > MOST_BYTES) throw new ScenarioError("", "It is more than a browser can keep.");
    const { added, spare } = merge(await file.text());
    const news =
      added > 0 ? `Added the work in ${file.name} to yours.` : `${file.name} adds nothing new.`;
    const spares = ` Where the two differ, yours stays in use. Share lists ${counted(spare, "other version")}, which you can swap in.`;
    return { text: spare > 0 ? news + spares : news };
  } catch (error) {
    return { text: `${file.name} could not be opened. ${toFailure(error).message}`, isError: true };
  }
}

/** Counts the entries that were new or added to, and those of which there are now two versions. */
function merge(fileText: string): { added: number; spare: number } {
  const file = parsed(fileText);
  if (Number((file as { version?: unknown } | undefined)?.version) > VERSION)
    throw new ScenarioError("", "It is from a newer Switchcurve. Update this one.");
  const entries = fileSchema.safeParse(file).data?.entries;
  if (!entries) throw new ScenarioError("", "It is damaged, or is not a file of all your work.");
  const counts = { added: 0, spare: 0 };
  try {
    for (const [key, text] of Object.entries(entries)) {
      const present = localStorage.getItem(key);
      const { joined, isWhole } = join(key, present, text);
      if (joined !== present) {
        put(key, joined);
        counts.added++;
      }
      if (!isWhole) {
        keepSpare(key, text);
        counts.spare++;
      }
    }
  } catch (error) {
    throw new ScenarioError("", `${storageFault(error)} Not all was added, so keep the file.`);
  }
  return counts;
}

/** `isWhole` is false if the result lacks some of `text`. */
function join(
  key: string,
  present: string | null,
  text: string,
): { joined: string; isWhole: boolean } {
  const name = key.slice(PREFIX.length);
  if (present === null || present === text) return { joined: text, isWhole: true };
  if (SETTINGS.includes(name)) return { joined: present, isWhole: true };
  const [mine, theirs] = [parsed(present), parsed(text)];
  if (!Array.isArray(mine) || !Array.isArray(theirs)) return { joined: present, isWhole: false };
  if (key === RULES) {
    const { rules, slots } = joinRules(rulesIn(mine), rulesIn(theirs), true);
    const joined = rules.length > rulesIn(mine).length ? JSON.stringify(rules) : present;
    return { joined, isWhole: slots.size === theirs.length };
  }
  if (!LISTS.includes(name)) return { joined: present, isWhole: false };
  const held = new Set(mine.map((member) => JSON.stringify(member)));
  const more = theirs.filter((member) => !held.has(JSON.stringify(member)));
  return { joined: JSON.stringify([...mine, ...more]), isWhole: true };
}

/** Tells this tab as well, which the browser does not. */
function put(key: string, newValue: string | null): void {
  if (newValue === null) localStorage.removeItem(key);
  else localStorage.setItem(key, newValue);
  dispatchEvent(Object.assign(new Event("storage"), { key, newValue }));
}

function keepSpare(key: string, text: string): void {
  const spare = JSON.stringify({ key, text });
  put(SPARE + hashOf(spare), spare);
}

export function listSpares(): Spare[] {
  return storedEntries().flatMap(([id, text]) => {
    const key = id.startsWith(SPARE) && spareSchema.safeParse(parsed(text)).data?.key;
    return key ? { id, name: key.slice(PREFIX.length).replace(/^work:/, "") } : [];
  });
}

/** Puts the spare version to use. The one that was in use becomes the spare. */
export function swapSpare(id: string): void {
  const { key, text } = spareSchema.parse(parsed(localStorage.getItem(id)));
  const present = localStorage.getItem(key);
  if (present !== null) keepSpare(key, present);
  put(key, text);
  forgetSpare(id);
}

export function forgetSpare(id: string): void {
  put(id, null);
}
