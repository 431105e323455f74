import type { ReactNode } from "react";
import {
  answerText,
  nameKey,
  SCORE_UNITS,
  scoreText,
  type ClassReport,
  type Standing,
} from "../../../../../engine/classroom/index.ts";
import { formatPercent } from "../../../../../engine/text/index.ts";
import { DataTable, type Column } from "../../../../ui/DataTable.tsx";
import { IconButton } from "../../../../ui/Icon.tsx";
import { SCORE_MEANINGS } from "../../../../words/assignment-sentences.ts";

export function Standings({
  report: { assignment, standings },
  onRemove,
}: {
  report: ClassReport;
  onRemove?(source: string): void;
}): ReactNode {
  const { kind } = assignment.task;
  const columns: Column<Standing>[] = [
    {
      title: "Student",
      value: ({ name }) => name,
      text: ({ name }) => name,
      render: ({ name, answer, flags, source }) => (
        <>
          {onRemove && (
            <IconButton
              icon="close"
              label={`Remove the hand-in from ${name}`}
              onClick={() => onRemove(source)}
            />
          )}
          <bdi>{name}</bdi>
          <small>{answerText(answer)}</small>
          {standings.filter((other) => nameKey(other.name) === nameKey(name)).length > 1 && (
            <small>From {source}</small>
          )}
          {flags.length > 0 && <small className="problem">{flags.join(" ")}</small>}
        </>
      ),
    },
    { title: "Place", value: ({ place }) => place, text: ({ place }) => String(place ?? "none") },
    {
      title: `Score, in ${SCORE_UNITS[kind]}`,
      value: ({ mark }) => mark.score,
      text: ({ mark }) => scoreText(mark),
    },
    {
      title: kind === "play" ? "Demand met" : "Fill rate",
      value: ({ mark }) => mark.fillRate,
      text: ({ mark }) => formatPercent(mark.fillRate, mark.fillRateError, kind === "play" ? 0 : 2),
    },
    { title: "Flags", value: ({ flags }) => flags.join(" ") },
  ];
  return (
    <div className="standings">
      <DataTable
        sortable
        title="Standings"
        heading={`Standings of ${standings.length}`}
        caption={`${assignment.title}. ${SCORE_MEANINGS[kind]}`}
        columns={columns}
        rows={standings}
        answersOf={({ mark, name }) => [{ trust: mark.trust, label: name }]}
      />
    </div>
  );
}
