import type { ReactNode } from "react";
import { normalize } from "../../../../../engine/common/index.ts";
import { loadOf, serviceRatesOf } from "../../../../../engine/scenario/index.ts";
import { stocksOf } from "../../../../state/scenarios.ts";
import { openScenario } from "../../../../state/store.ts";
import { Scroller } from "../../../../ui/DataTable.tsx";
import { namesOf } from "../../../../words/describe.ts";
import { significant } from "../../../../words/format.ts";
import type { Student } from "./student.ts";

/** Enough for a student who works the answer out by hand. */
const DIGITS = 4;

export function SystemTable({
  student: { assignment, scenario },
}: {
  student: Student;
}): ReactNode {
  const { classes } = scenario;
  const columns = {
    "Demand λ": classes.map((item) => item.demandRate),
    "Speed μ": serviceRatesOf(scenario),
    Weight: normalize(classes.map((item) => item.weight)),
    ...(assignment.task.kind === "stocks"
      ? { "Unit cost": classes.map((item) => item.unitCost) }
      : { "Stock S": stocksOf(scenario) }),
  };
  return (
    <div className="group own-system">
      <Scroller label="Your system">
        <table>
          <thead>
            <tr>
              {["Item", ...Object.keys(columns)].map((title) => (
                <th key={title} scope="col">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {namesOf(scenario).map((name, i) => (
              <tr key={i}>
                <th scope="row">{name}</th>
                {Object.entries(columns).map(([title, values]) => (
                  <td key={title}>{significant(values[i], DIGITS)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p className="hint">
        The load ρ is {significant(loadOf(scenario), DIGITS)}.{" "}
        {!Object.values(assignment.hidden).includes(true) && (
          <button
            type="button"
            className="link"
            onClick={() => openScenario(scenario, { tab: "explore" })}
          >
            Open this system in Explore
          </button>
        )}
      </p>
    </div>
  );
}
