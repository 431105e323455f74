import type { ReactNode } from "react";
import { hasIdealMachine, type Scenario } from "../../engine/scenario/index.ts";
import { setView, useOffers, useScenario } from "../state/store.ts";
import { Term } from "../ui/Term.tsx";
import { describeMachine } from "../words/describe.ts";

/** Says that a view was `solved` for the ideal machine, if it was and the user's is another. */
export function IdealMachineNote({
  subject,
  solved,
}: {
  subject: string;
  solved: Scenario;
}): ReactNode {
  const scenario = useScenario();
  const hasOptions = useOffers()("options");
  if (hasIdealMachine(scenario) || !hasIdealMachine(solved)) return null;
  return (
    <p className="machine-note" data-testid="machine-note">
      {subject} is for the <Term of="ideal machine" />. Yours has {describeMachine(scenario)}.{" "}
      {hasOptions && (
        <button className="link" onClick={() => setView({ tab: "compare", compare: "machine" })}>
          See what that changes
        </button>
      )}
    </p>
  );
}
