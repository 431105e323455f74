import { useEffect, type ReactNode } from "react";
import {
  deliveryOf,
  LARGEST_DELIVERY,
  type Delivery,
} from "../../../../../engine/classroom/index.ts";
import { useVisitState } from "../../../../state/visit-state.ts";
import type { Inbox } from "./inbox.ts";

async function read(file: File): Promise<Delivery> {
  try {
    // One byte over the limit is enough for the file to be refused.
    const bytes = await file.slice(0, LARGEST_DELIVERY + 1).arrayBuffer();
    return deliveryOf(file.name, new Uint8Array(bytes));
  } catch {
    return { source: file.name, problem: "It cannot be read. If it is a folder, drop its files." };
  }
}

/** Takes hand-ins as files, dropped anywhere on the page or chosen, and as pasted links. */
export function Intake({ inbox: { papers, add, clear } }: { inbox: Inbox }): ReactNode {
  const [links, setLinks] = useVisitState("pasted hand-ins", "");
  const take = async (files: FileList): Promise<void> =>
    add(await Promise.all([...files].map(read)));
  useEffect(() => {
    const onDrop = (event: DragEvent): void => {
      if (!event.dataTransfer?.files.length) return;
      // The page would otherwise open the first file as a scenario.
      event.stopPropagation();
      event.preventDefault();
      void take(event.dataTransfer.files);
    };
    addEventListener("drop", onDrop, { capture: true });
    return () => removeEventListener("drop", onDrop, { capture: true });
  });
  const addLinks = (): void => {
    add([{ source: "Pasted text", text: links }]);
    setLinks("");
  };

  return (
    <section className="intake screen-only" aria-label="Add hand-ins">
      <div className="row wrap">
        <label className="button">
          <input
            type="file"
            multiple
            className="unseen"
            onChange={({ target }) => void take(target.files!).then(() => (target.value = ""))}
          />
          Choose files…
        </label>
        <span className="hint grow">or drop any number on this page</span>
        {papers.length > 0 && <button onClick={clear}>Clear all</button>}
      </div>
      <div className="row">
        <textarea
          rows={1}
          aria-label="Hand-in links"
          placeholder="Or paste links, in any text"
          value={links}
          onChange={({ target }) => setLinks(target.value)}
        />
        <button disabled={links.trim() === ""} onClick={addLinks}>
          Add links
        </button>
      </div>
    </section>
  );
}
