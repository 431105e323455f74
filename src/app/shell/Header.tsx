import type { ReactNode } from "react";
import { IconButton } from "../ui/Icon.tsx";
import { openDialog, setView, useStore } from "../state/store.ts";
import { TABS, type Tab } from "../state/view.ts";
import { switchTheme } from "./theme.ts";

export const TAB_TITLES: Record<Tab, string> = {
  explore: "Explore",
  compare: "Compare",
  plan: "Plan",
  simulate: "Simulate",
  learn: "Learn",
  thesis: "Thesis",
};

export function Header(): ReactNode {
  const current = useStore((store) => store.view.tab);
  const present = useStore((store) => store.view.present);
  const hideTabs = useStore((store) => store.view.hideTabs);
  return (
    <header className="top">
      <span className="brand">
        <img src="./icon.svg" alt="" />
        Switchcurve
      </span>
      <nav aria-label="Views">
        {(hideTabs ? [] : TABS).map((tab) => (
          <button
            key={tab}
            aria-current={tab === current ? "page" : undefined}
            onClick={() => setView({ tab })}
          >
            {TAB_TITLES[tab]}
          </button>
        ))}
      </nav>
      <div className="row">
        <button className="quiet" onClick={() => openDialog("share")}>
          Share
        </button>
        <button className="quiet" onClick={() => openDialog("export")}>
          Export
        </button>
        <IconButton
          icon="present"
          label="Presenter mode"
          aria-pressed={present}
          onClick={() => setView({ present: !present })}
        />
        <IconButton icon="theme" label="Switch between light and dark" onClick={switchTheme} />
      </div>
    </header>
  );
}
