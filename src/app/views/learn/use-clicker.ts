import { useEffect, useEffectEvent } from "react";

export type Click = "next" | "back" | "leave";

const KEYS: Record<string, Click | undefined> = {
  PageDown: "next",
  ArrowRight: "next",
  ArrowDown: "next",
  PageUp: "back",
  ArrowLeft: "back",
  ArrowUp: "back",
  Escape: "leave",
};

const TEXT_FIELDS = "textarea, input:not([type])";
const USES_ARROWS = "input, select, [role=application], [role=slider]";

/**
 * Listens for the keys that a clicker sends. A slider or a map keeps the arrows only if Tab led to
 * it, so the clicker still works after the presenter has used the mouse. A text field always does.
 */
export function useClicker(onClick: (click: Click) => void): void {
  const click = useEffectEvent(onClick);
  useEffect(() => {
    const controller = new AbortController();
    const options = { signal: controller.signal, capture: true };
    let tabbed = false;
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "Tab") tabbed = true;
      const meant = KEYS[event.key];
      if (!meant || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
      const code = document.querySelector<HTMLDialogElement>("dialog[open]:has(.qr-code)");
      if (code && event.key.startsWith("Page")) {
        // A clicker has no other key with which to put the QR code away.
        event.preventDefault();
        return code.close();
      }
      if (document.querySelector("dialog[open], [role=dialog]")) return;
      const target = event.target as Element;
      const isOwn = target.matches(TEXT_FIELDS) || (tabbed && target.matches(USES_ARROWS));
      if (isOwn && !event.key.startsWith("Page")) return;
      event.preventDefault();
      event.stopPropagation();
      click(meant);
    };
    addEventListener("keydown", onKey, options);
    addEventListener("pointerdown", () => (tabbed = false), options);
    return () => controller.abort();
  }, []);
}
