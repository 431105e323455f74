import { notify, openDialog } from "../state/store.ts";
import { isWorkFile, openWorkFile } from "../state/work-file.ts";
import { openFile } from "./open-file.ts";

/** Opens a file of all the user's work, or else a scenario or a table. */
export async function openAnyFile(file: File): Promise<void> {
  if (!(await isWorkFile(file))) return openFile(file);
  notify(await openWorkFile(file));
  openDialog(undefined);
}
