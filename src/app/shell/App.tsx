import { useEffect, useLayoutEffect, type ComponentType, type ReactNode } from "react";
import { currentLink } from "../state/address.ts";
import { openDialog, useStore, type DialogName } from "../state/store.ts";
import type { Tab } from "../state/view.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { onDemand } from "../ui/on-demand.tsx";
import { ProgressArea } from "../ui/Work.tsx";
import Explore from "../views/explore/Explore.tsx";
import { Header, TAB_TITLES } from "./Header.tsx";
import { Notices, TableWarnings } from "./Notices.tsx";
import { listenToPage } from "./page-events.ts";

const VIEWS: Record<Tab, ComponentType> = {
  explore: Explore,
  compare: onDemand(() => import("../views/compare/Compare.tsx")),
  plan: onDemand(() => import("../views/plan/Plan.tsx")),
  simulate: onDemand(() => import("../views/simulate/Simulate.tsx")),
  learn: onDemand(() => import("../views/learn/Learn.tsx")),
  thesis: onDemand(() => import("../views/thesis/Thesis.tsx")),
};

const LOADING = <p className="hint">Loading…</p>;
const DIALOGS: Record<DialogName, { title: string; wide?: boolean; Content: ComponentType }> = {
  presets: {
    title: "Presets",
    wide: true,
    Content: onDemand(() => import("./dialogs/Presets.tsx"), LOADING),
  },
  items: {
    title: "Your items",
    wide: true,
    Content: onDemand(() => import("./dialogs/Items.tsx"), LOADING),
  },
  share: {
    title: "Share, save and open",
    Content: onDemand(() => import("./dialogs/Share.tsx"), LOADING),
  },
  export: { title: "Export", Content: onDemand(() => import("./dialogs/Export.tsx"), LOADING) },
};

export function App(): ReactNode {
  const tab = useStore((store) => store.view.tab);
  const embedded = useStore((store) => store.view.embed !== undefined);
  const present = useStore((store) => store.view.present);
  const dialog = useStore((store) => store.dialog && DIALOGS[store.dialog.name]);
  const View = VIEWS[tab];
  useLayoutEffect(
    () => void document.documentElement.classList.toggle("presenting", present),
    [present],
  );
  useEffect(() => void (document.title = `${TAB_TITLES[tab]} · Switchcurve`), [tab]);
  useEffect(listenToPage, []);

  return (
    <>
      {!embedded && <Header />}
      <ProgressArea />
      <Notices />
      <TableWarnings />
      <main key={tab}>
        <h1 className="unseen">{TAB_TITLES[tab]}</h1>
        <Boundary>
          <View />
        </Boundary>
      </main>
      {embedded && (
        <footer className="embed-credit">
          <button
            className="link"
            onClick={() => open(currentLink({ embed: undefined }), "_blank", "noopener")}
          >
            Open in Switchcurve
          </button>
        </footer>
      )}
      {dialog && (
        <Dialog
          key={dialog.title}
          title={dialog.title}
          wide={dialog.wide}
          onClose={() => openDialog(undefined)}
        >
          <dialog.Content />
        </Dialog>
      )}
    </>
  );
}
