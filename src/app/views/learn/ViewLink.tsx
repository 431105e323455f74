import type { AnchorHTMLAttributes, MouseEvent, ReactNode } from "react";
import { writeLink } from "../../state/link.ts";
import { DEFAULT_SCENARIO } from "../../state/scenarios.ts";
import { setView } from "../../state/store.ts";
import { DEFAULT_VIEW, type View } from "../../state/view.ts";

/** The address of a part of Learn. It carries nothing of the user's own, so it can be handed out. */
export function linkTo(to: Partial<View>): string {
  const view: View = { ...DEFAULT_VIEW, tab: "learn", ...to };
  return location.href.split("#")[0] + writeLink({ scenario: DEFAULT_SCENARIO, view });
}

/** A real link to another view, which can be copied or opened in a new tab. */
export function ViewLink({
  to,
  ...anchor
}: { to: Partial<View> } & AnchorHTMLAttributes<HTMLAnchorElement>): ReactNode {
  const follow = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    setView(to);
  };
  return <a {...anchor} href={linkTo(to)} onClick={follow} />;
}
