import { useState, type ReactNode } from "react";
import { LIMITS } from "../../engine/common/index.ts";
import { standInWarning } from "../state/planned-stocks.ts";
import { readPreference, writePreference } from "../state/storage.ts";
import { endVisit, notify, setView, useStore } from "../state/store.ts";
import { dismissWarning, useTableWarnings } from "../state/table-warnings.ts";
import { IconButton } from "../ui/Icon.tsx";
import { counted } from "../words/format.ts";
import "./table-warnings.css";

/** The quiet lines under the header. */
export function Notices(): ReactNode {
  return (
    <>
      <LatestNotice />
      <TestBedVisit />
      <StandInWarning />
    </>
  );
}

function TestBedVisit(): ReactNode {
  const system = useStore(({ visit }) => visit?.system);
  if (system === undefined) return null;
  const goBack = (): void => {
    endVisit();
    setView({ tab: "compare", compare: "testbed" });
  };
  return (
    <aside className="notice" aria-label="Notice of the test bed">
      <p role="alert">
        System {system} of the test bed stands in for your scenario.{" "}
        <button className="link" onClick={goBack}>
          Back to the test bed
        </button>
      </p>
      <IconButton
        icon="close"
        label="Keep this system as my scenario"
        onClick={() => useStore.setState({ visit: undefined })}
      />
    </aside>
  );
}

function StandInWarning(): ReactNode {
  const warning = useStore(standInWarning);
  if (!warning) return null;
  return (
    <aside className="stock-warning" aria-label="Warning about the base stocks">
      <p>{warning}</p>
    </aside>
  );
}

/** The latest notice, or on a first visit what the map shows. */
function LatestNotice(): ReactNode {
  const notice = useStore((store) => store.notice);
  const onMap = useStore(
    ({ view, scenario, visit }) =>
      !visit &&
      view.tab === "explore" &&
      !view.embed &&
      scenario.classes.length <= LIMITS.mappedItems,
  );
  const [welcomed, setWelcomed] = useState(() => readPreference("welcomed") !== null);
  const dismiss = (): void => {
    writePreference("welcomed", "yes");
    setWelcomed(true);
  };
  const learn = (): void => {
    dismiss();
    setView({ tab: "learn", activity: undefined, lesson: "first-round", step: 1 });
  };

  if (notice) {
    return (
      <aside className="notice" aria-label="Notice" data-error={notice.isError}>
        <p role="alert">
          {notice.text}{" "}
          {notice.action && (
            <button className="link" onClick={notice.action.run}>
              {notice.action.label}
            </button>
          )}
        </p>
        <IconButton icon="close" label="Dismiss" onClick={() => notify(undefined)} />
      </aside>
    );
  }
  if (welcomed || !onMap) return null;
  return (
    <aside className="notice" aria-label="Welcome">
      <p>
        One machine refills the shelves. The map shows which item it should make next, for every
        pile of orders.{" "}
        <button className="link" onClick={learn}>
          Take the first lesson
        </button>
      </p>
      <IconButton icon="close" label="Dismiss" onClick={dismiss} />
    </aside>
  );
}

/** Stands over every tab's answers, and can be folded. */
export function TableWarnings(): ReactNode {
  const warnings = useTableWarnings();
  if (warnings.length === 0) return null;
  return (
    <aside className="table-warnings" aria-label="Warnings from the table">
      <details open>
        <summary>{counted(warnings.length, "warning")} from reading the table</summary>
        <ul>
          {warnings.map((warning, k) => (
            <li key={warning}>
              {warning}{" "}
              <button
                className="link screen-only"
                aria-label={`Dismiss warning ${k + 1}`}
                onClick={() => dismissWarning(warning)}
              >
                Dismiss
              </button>
            </li>
          ))}
        </ul>
      </details>
    </aside>
  );
}
