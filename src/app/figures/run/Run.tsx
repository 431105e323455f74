import { useCallback, useMemo, useState, type ReactNode } from "react";
import { formatNumber, supportedDecimals } from "../../../engine/text/digits.ts";
import { Select } from "../../controls/Choice.tsx";
import { IconButton } from "../../controls/Icon.tsx";
import { Term } from "../../controls/Term.tsx";
import { Work } from "../../controls/Work.tsx";
import { counted } from "../../words/describe.ts";
import { useTask } from "../../workers/use-task.ts";
import { contendersTask, type Contender, type RunRequest } from "./contenders.ts";
import { Player, type Frame } from "./player.ts";
import { RunningChart } from "./RunningChart.tsx";
import { Shops } from "./Shops.tsx";
import { FAST_FORWARD, usePlayer, type Pace } from "./use-player.ts";

const SPEEDS = [1, 3, 10, 100, 1000, 10_000];

interface Props {
  request: RunRequest;
  /** Adds the chart of the running fill rates. */
  chart?: boolean;
  /** What to put above each policy's shop. */
  above?(index: number): ReactNode;
}

/** Policies running side by side on the same demands. */
export function Run({ request, ...rest }: Props): ReactNode {
  const answer = useTask(contendersTask, request);
  return (
    <Work answer={answer} className="stack">
      {answer.shown && (
        <Running {...rest} request={answer.shown.input} contenders={answer.shown.output} />
      )}
    </Work>
  );
}

function Running({
  request,
  contenders,
  chart,
  above,
}: Props & { contenders: Contender[] }): ReactNode {
  const [pace, setPace] = useState<Pace>(() =>
    matchMedia("(prefers-reduced-motion: reduce)").matches ? "paused" : "playing",
  );
  const [speed, setSpeed] = useState(3);
  const [take, setTake] = useState(0);
  const { player } = useMemo(
    () => ({ take, player: new Player(request.scenario, contenders) }),
    [request, contenders, take],
  );
  const pause = useCallback(() => setPace("paused"), []);
  const { frame, step } = usePlayer(player, pace, speed, pause);
  const paused = pace === "paused";
  const millions = Math.floor(frame.demands / FAST_FORWARD) + 1;
  return (
    <>
      <div className="row wrap" role="group" aria-label="Simulation">
        <IconButton
          className="primary"
          icon={paused ? "play" : "pause"}
          label={paused ? "Play" : "Pause"}
          onClick={() => setPace(paused ? "playing" : "paused")}
        />
        <IconButton
          icon="next"
          label="Step one event"
          onClick={() => {
            pause();
            step();
          }}
        />
        <IconButton icon="restart" label="Start again" onClick={() => setTake(take + 1)} />
        <Select
          bare
          label="Speed"
          value={String(speed)}
          options={SPEEDS.map(
            (rate) => [String(rate), `${counted(rate, "event")} a second`] as const,
          )}
          onChange={(rate) => setSpeed(Number(rate))}
        />
        <button disabled={pace === "racing"} onClick={() => setPace("racing")}>
          Run to {millions === 1 ? "a" : millions} million demands
        </button>
        <span className="grow count" data-testid="demands" aria-live={paused ? "polite" : "off"}>
          {counted(frame.demands, "demand")}
        </span>
      </div>
      <Shops {...{ request, contenders, frame, above }} />
      {chart && (
        <div className="group">
          <RunningChart {...{ request, contenders, frame }} />
          <p className="hint">
            Each demand looks at every shelf, and the bands are 95 %{" "}
            <Term of="interval">intervals</Term>. {describeLead(frame)}
          </p>
        </div>
      )}
    </>
  );
}

function describeLead({ shops: [{ measures: first }, { measures: second }] }: Frame): string {
  const warning = first.warning ?? second.warning;
  if (warning) return warning;
  const decimals = supportedDecimals(second.differenceHalfWidth, 4);
  const [lead, margin] = [first.fillRate - second.fillRate, second.differenceHalfWidth].map(
    (value) => formatNumber(100 * Math.abs(value), decimals),
  );
  return `On these same demands the ${first.fillRate >= second.fillRate ? "first" : "second"} policy leads by ${lead} ± ${margin} points.`;
}
