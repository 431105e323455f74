/** What the whole page listens for: undo keys, the ends of gestures, and dropped files. */
import { endGesture, redo, undo, useStore } from "../state/store.ts";
import { openFile } from "./open-file.ts";

/** Returns a function that stops listening. */
export function listenToPage(): () => void {
  const controller = new AbortController();
  const { signal } = controller;
  addEventListener("keydown", onUndoKey, { signal });
  separateGestures(signal);
  acceptDroppedFiles(signal);
  return () => controller.abort();
}

function onUndoKey(event: KeyboardEvent): void {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  // A text field has its own undo, and a lesson does not show the scenario that would change.
  const typing = (event.target as Element).matches?.("textarea, input:not([type])");
  if (typing || useStore.getState().view.tab === "learn") return;
  event.preventDefault();
  if (event.shiftKey || key === "y") redo();
  else undo();
}

/** A new step of undo begins with each press of the pointer, and when the keyboard moves the focus. */
function separateGestures(signal: AbortSignal): void {
  const options = { signal, capture: true };
  let pressed = false;
  const press = (): void => {
    pressed = true;
    endGesture();
  };
  addEventListener("pointerdown", press, options);
  for (const release of ["pointerup", "pointercancel"])
    addEventListener(release, () => (pressed = false), options);
  // A pressed slider can change its value before it takes the focus, and that is still one drag.
  addEventListener("focusin", () => pressed || endGesture(), options);
}

function acceptDroppedFiles(signal: AbortSignal): void {
  const hasFiles = (event: DragEvent): boolean =>
    event.dataTransfer?.types.includes("Files") ?? false;
  const onDrop = (event: DragEvent): void => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    void openFile(event.dataTransfer!.files[0]);
  };
  addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault(), { signal });
  addEventListener("drop", onDrop, { signal });
}
