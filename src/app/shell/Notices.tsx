import { useState, type ReactNode } from "react";
import { LIMITS } from "../../engine/model/index.ts";
import { IconButton } from "../controls/Icon.tsx";
import { readPreference, writePreference } from "../state/storage.ts";
import { currentNotice, notify, setView, useStore } from "../state/store.ts";

/** One quiet line under the header: the latest notice, or on a first visit what the map shows. */
export function Notices(): ReactNode {
  const notice = useStore(currentNotice);
  const onMap = useStore(
    ({ view, scenario }) =>
      view.tab === "explore" && !view.embed && scenario.classes.length <= LIMITS.exactItems,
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
