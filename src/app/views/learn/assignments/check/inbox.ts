/** What the teacher has brought to Check. It is kept, so that links opened in other tabs add up. */
import { useMemo } from "react";
import * as z from "zod/mini";
import { readPapers, type Delivery, type Paper } from "../../../../../engine/classroom/index.ts";
import { notify } from "../../../../state/store.ts";
import { useStored } from "../../../../state/stored.ts";

const inboxSchema = z.array(
  z.union([
    z.object({ source: z.string(), text: z.string() }),
    z.object({ source: z.string(), problem: z.string() }),
  ]),
);
const EMPTY: Delivery[] = [];

export function useInbox(): {
  papers: Paper[];
  add(deliveries: readonly Delivery[]): void;
  clear(): void;
} {
  const [inbox, setInbox] = useStored<Delivery[]>("inbox", inboxSchema, EMPTY);
  const papers = useMemo(() => inbox.flatMap(readPapers), [inbox]);
  return {
    papers,
    add(deliveries) {
      // A folder that is dropped again, with its late hand-ins, must not repeat every name.
      const held = new Set(inbox.map((delivery) => JSON.stringify(delivery)));
      setInbox([...inbox, ...deliveries.filter((delivery) => !held.has(JSON.stringify(delivery)))]);
    },
    clear() {
      setInbox([]);
      notify({
        text: "The hand-ins were cleared.",
        action: { label: "Undo", run: () => setInbox(inbox) },
      });
    },
  };
}
