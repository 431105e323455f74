import type { ReactNode } from "react";
import { Legend, seriesKey } from "../../../charts/Legend.tsx";
import { LineChart } from "../../../charts/LineChart.tsx";
import { Figure } from "../../../ui/Figure.tsx";
import { Work } from "../../../ui/Work.tsx";
import { significant } from "../../../words/format.ts";
import type { Task } from "../../../workers/channel.ts";
import { useTask } from "../../../workers/use-task.ts";
import type { Line, Plot } from "../plots.ts";
import { describeSetting, type Setting } from "../setting.ts";

export function Plots({ plots, setting }: { plots: Plot[]; setting: Setting }): ReactNode {
  return (
    <div className="lesson-plots">
      {plots.map((plot) => (
        <PlotFigure key={plot.title} {...{ plot, setting }} />
      ))}
    </div>
  );
}

/** A task is fixed when it is first used, so each plot needs its own mount of this. */
function PlotFigure({ plot, setting }: { plot: Plot; setting: Setting }): ReactNode {
  const findLines: Task<Setting, Line[]> = (input, { ask }) => plot.find(ask, input);
  const task = useTask(findLines, setting);
  const { title, x, y, rules } = plot;
  const lines = task.shown?.output ?? [];
  const series = lines.map((line) => ({
    ...line,
    data: line.data.map((point) => ({ ...point, note: `${significant(point.y)} at ${point.x}` })),
  }));
  return (
    <Work task={task}>
      {task.shown && (
        <Figure
          title={title}
          caption={`For ${describeSetting(task.shown.input)}, except as the axis says.`}
          answers={lines.flatMap(({ label, answers }) =>
            answers.map(({ trust }) => ({ trust, label })),
          )}
          rows={() => [
            ["line", x.title, y.title, "half-width"],
            ...lines.flatMap(({ label, data }) =>
              data.map((point) => [label, point.x, point.y, point.margin ?? ""]),
            ),
          ]}
        >
          <LineChart {...{ series, x, y, rules }} summary={`${y.title} against ${x.title}`} />
          <Legend keys={lines.map(seriesKey)} />
        </Figure>
      )}
    </Work>
  );
}
