import type { ReactNode } from "react";
import { DataTable, type Column } from "../../../ui/DataTable.tsx";
import { POLICY_COLUMN } from "../../../ui/Names.tsx";
import { describeScenario } from "../../../words/describe.ts";
import type { Standing } from "./findings.ts";
import type { FindingsProps } from "./GapCharts.tsx";

const LEVEL = "A rule is “level” if its mean cannot be told from the first's.";

export function Ranking({ findings, onOpen }: FindingsProps): ReactNode {
  const { standings, systems, caption } = findings;
  const hasLevel = standings.some(({ level }) => level);
  const hasRefusals = standings.some(({ refused }) => refused > 0);
  const place = (standing: Standing): number => standings.indexOf(standing) + 1;
  const columns: Column<Standing>[] = [
    POLICY_COLUMN,
    {
      title: "Rank",
      value: place,
      text: (standing) => (standing.level ? "level" : String(place(standing))),
    },
    {
      title: "Mean gap (points)",
      value: ({ meanGap }) => 100 * meanGap,
      text: ({ mean }) => mean,
    },
    {
      title: "Worst gap (points)",
      value: ({ worstGap }) => 100 * worstGap,
      text: ({ worst }) => worst,
    },
    {
      title: "Worst system",
      value: ({ worstSystem }) => worstSystem! + 1,
      text: ({ worstSystem }) => String(worstSystem! + 1),
      render: ({ worstSystem, label, policy }) => (
        <>
          <span className="paper-only">{worstSystem! + 1}</span>
          <button
            className="link screen-only"
            title={describeScenario(systems[worstSystem!])}
            aria-label={`Open system ${worstSystem! + 1}, the worst for ${label}`}
            onClick={() => onOpen(worstSystem!, policy)}
          >
            <span>
              <span className="spare-words">Open system</span> {worstSystem! + 1}
            </span>
          </button>
        </>
      ),
    },
    {
      title: "Systems",
      value: ({ measured }) => measured,
      text: hasRefusals ? ({ measured }) => String(measured) : undefined,
    },
    { title: "Error of the mean (points)", value: ({ meanError }) => 100 * meanError },
    { title: "Level with the first", value: ({ level }) => level },
  ];
  return (
    <div className="group ranking">
      <DataTable
        sortable
        title="Ranking of the rules"
        caption={hasLevel ? `${caption} ${LEVEL}` : caption}
        columns={columns}
        rows={standings}
        answersOf={({ answers }) => answers}
        whyEmpty={({ measured, refused, answers }) => {
          if (measured > 0) return undefined;
          return refused > 0 ? answers.at(-1)!.trust.warnings[0] : "Working…";
        }}
      />
      {hasLevel && <p className="hint screen-only">{LEVEL}</p>}
    </div>
  );
}
