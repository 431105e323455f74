/** Opens what the user brings: a scenario file, or a table of items. */
import { create } from "zustand";
import { ScenarioError, toFailure } from "../../engine/model/errors.ts";
import { parseScenario } from "../../engine/model/scenario.ts";
import { checkFileSize, decode } from "../../engine/text/decode.ts";
import { looksLikeJson, splitScenarios } from "../../engine/text/scenario-file.ts";
import { notify, openDialog, openScenario } from "../state/store.ts";

/** The table that waits in the items dialog. It outlives the dialog, so nothing typed is lost. */
export const useIncoming = create<{ text: string; notes: string[] }>(() => ({
  text: "",
  notes: [],
}));

export async function openFile(file: File): Promise<void> {
  try {
    checkFileSize(file.size);
    const decoded = decode(new Uint8Array(await file.arrayBuffer()));
    if (decoded.text.trim() === "") throw new ScenarioError("", "It is empty.");
    if (!looksLikeJson(decoded.text)) {
      useIncoming.setState(decoded);
      return openDialog("items");
    }
    const [first, ...others] = splitScenarios(decoded.text);
    if (first instanceof ScenarioError) throw first;
    const scenario = parseScenario(first);
    notify({
      text:
        others.length > 0
          ? `Opened the first of the ${others.length + 1} scenarios in ${file.name}.`
          : `Opened ${file.name}.`,
    });
    openScenario(scenario);
  } catch (error) {
    notify({
      text: `${file.name} could not be opened. ${toFailure(error).message}`,
      isError: true,
    });
  }
  openDialog(undefined);
}
