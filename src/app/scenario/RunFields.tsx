import type { ReactNode } from "react";
import { setScenario, useOffers, useScenario } from "../state/store.ts";
import { Field } from "../ui/NumberField.tsx";
import { Term } from "../ui/Term.tsx";

/** The seed of a simulation, and if asked its `length`. */
export function RunFields({ length }: { length?: boolean }): ReactNode {
  const scenario = useScenario();
  if (!useOffers()("options")) return null;
  return (
    <div className="group">
      <Field
        label="Seed"
        caption={<Term of="seed">Seed</Term>}
        value={scenario.seed}
        onChange={(seed) => setScenario({ ...scenario, seed }, "seed")}
      />
      {length && (
        <Field
          label="Demands to simulate"
          value={scenario.demands}
          onChange={(demands) => setScenario({ ...scenario, demands }, "demands")}
        />
      )}
    </div>
  );
}
