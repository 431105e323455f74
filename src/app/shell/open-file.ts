/** Opens what the user brings: a scenario file, a table of items, or a file of all their work. */
import { ScenarioError, toFailure } from "../../engine/common/index.ts";
import { parseScenario } from "../../engine/scenario/index.ts";
import { loadTableReader } from "../../engine/tables/index.ts";
import {
  checkFileSize,
  decode,
  isArchive,
  looksLikeJson,
  splitScenarios,
} from "../../engine/text/index.ts";
import { formulasIn } from "../state/rules.ts";
import { notify, openDialog, openRules, openScenario } from "../state/store.ts";
import { isWorkFile, openWorkFile } from "../state/work-file.ts";
import { counted } from "../words/format.ts";
import { setIncoming } from "./incoming.ts";

export async function openFile(file: File): Promise<void> {
  if (await isWorkFile(file)) {
    notify(await openWorkFile(file));
    return openDialog(undefined);
  }
  try {
    checkFileSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (isArchive(bytes)) return await openWorkbook(bytes);
    const decoded = decode(bytes);
    if (decoded.text.trim() === "") throw new ScenarioError("", "It is empty.");
    if (!looksLikeJson(decoded.text)) {
      setIncoming(decoded);
      return openDialog("items");
    }
    const [first, ...others] = splitScenarios(decoded.text);
    if (first instanceof ScenarioError) throw first;
    const scenario = parseScenario(first);
    const rules = formulasIn(others);
    notify({
      text:
        others.length > rules.length || !others.every((other) => hasSameItems(first, other))
          ? `Opened the first of the ${others.length + 1} scenarios in ${file.name}.`
          : `Opened ${file.name}${rules.length > 0 ? `, with ${counted(rules.length, "rule")}` : ""}.`,
    });
    openRules(rules);
    openScenario(scenario);
  } catch (error) {
    notify({
      text: `${file.name} could not be opened. ${toFailure(error).message}`,
      isError: true,
    });
  }
  openDialog(undefined);
}

function hasSameItems(...scenarios: unknown[]): boolean {
  const [a, b] = scenarios.map((each) => JSON.stringify((each as { classes?: unknown }).classes));
  return a === b;
}

async function openWorkbook(bytes: Uint8Array): Promise<void> {
  const { readWorkbook, fittingSheets } = await loadTableReader();
  const sheets = await readWorkbook(bytes);
  if (sheets.length === 0) throw new ScenarioError("", "It is empty.");
  const [first, ...others] = fittingSheets(sheets);
  const isSettled = first && others.length === 0;
  setIncoming({
    sheets,
    ...(isSettled && { sheet: first.name, text: first.text, notes: first.notes }),
  });
  openDialog("items");
}
