import { useLayoutEffect, type ReactNode } from "react";
import { useStore } from "zustand";
import { hasIdealMachine } from "../../../engine/scenario/index.ts";
import { withMargin } from "../../../engine/text/index.ts";
import { Select } from "../../ui/Choice.tsx";
import { IconButton } from "../../ui/Icon.tsx";
import { Term } from "../../ui/Term.tsx";
import { AlreadyShown } from "../../ui/Warnings.tsx";
import { Work } from "../../ui/Work.tsx";
import { describeMachine, namesOf, whyRulesAgree } from "../../words/describe.ts";
import { counted } from "../../words/format.ts";
import { inPlainWords } from "../../words/refusal.ts";
import { warningLines } from "../../words/warnings.ts";
import type { Frame } from "../../workers/player.ts";
import { useTask } from "../../workers/use-task.ts";
import { prepareRunTask, type PreparedRun, type RunRequest } from "./contenders.ts";
import { FAST_FORWARD_DEMANDS, nextFastForwardEnd, playbackAt } from "./playback.ts";
import "./run.css";
import { RunningChart } from "./RunningChart.tsx";
import { answersOfRun, Shops } from "./Shops.tsx";

/** Events a second. */
const SPEEDS = [1, 3, 10, 100, 1000, 10_000];

interface Props {
  /** Where in the app this is. Each place keeps its run while the user is elsewhere. */
  place: string;
  request: RunRequest;
  /** Adds the chart of the running fill rates. */
  chart?: boolean;
  /** What to put above each policy's shop. */
  above?(index: number): ReactNode;
}

/** Policies running side by side on the same demands. */
export function Run({ request, ...rest }: Props): ReactNode {
  const task = useTask(prepareRunTask, request);
  return (
    <Work task={task} className="stack run">
      {task.shown && <Running {...rest} request={task.shown.input} run={task.shown.output} />}
    </Work>
  );
}

function Running({ place, request, run, chart, above }: Props & { run: PreparedRun }): ReactNode {
  const { key, contenders, firstFrame } = run;
  const { scenario } = request;
  const playback = playbackAt(place);
  useLayoutEffect(() => {
    const withoutMaps = contenders.map(({ policy, table }) => ({ policy, table }));
    playback.open(key, { scenario, contenders: withoutMaps });
  }, [playback, key, scenario, contenders]);
  useLayoutEffect(() => () => playback.close(), [playback]);
  const { pace, speed, latest, problem } = useStore(playback.store);
  const frame = latest?.key === key ? latest.frame : firstFrame;
  const paused = pace === "paused";
  const millions = nextFastForwardEnd(frame.demands) / FAST_FORWARD_DEMANDS;
  return (
    <>
      <div className="row wrap" role="group" aria-label="Simulation">
        <IconButton
          className="primary"
          icon={paused ? "play" : "pause"}
          label={paused ? "Play" : "Pause"}
          onClick={() => playback.setPace(paused ? "playing" : "paused")}
        />
        <IconButton icon="next" label="Step one event" onClick={() => playback.step()} />
        <IconButton icon="restart" label="Start again" onClick={() => playback.restart()} />
        <Select
          bare
          label="Speed"
          value={String(speed)}
          options={SPEEDS.map(
            (rate) => [String(rate), `${counted(rate, "event")} a second`] as const,
          )}
          onChange={(rate) => playback.setSpeed(Number(rate))}
        />
        <button disabled={pace === "fast-forward"} onClick={() => playback.setPace("fast-forward")}>
          Run to {millions === 1 ? "a" : millions} million demands
        </button>
        <span className="grow count" data-testid="demands" aria-live={paused ? "polite" : "off"}>
          {counted(frame.demands, "demand")}
        </span>
        {problem && (
          <p className="problem" role="alert">
            {inPlainWords(problem, namesOf(scenario))} Press Play to go on.
          </p>
        )}
      </div>
      <Shops {...{ request, contenders, frame, above }} />
      {chart && (
        <div className="group running">
          <AlreadyShown value={warningLines(answersOfRun({ contenders, frame }))}>
            <RunningChart {...{ request, contenders, frame }} />
          </AlreadyShown>
          <p className="hint">
            The bands are 95&nbsp;% <Term of="interval">intervals</Term>. {describeLead(frame)}{" "}
            {!hasIdealMachine(scenario) &&
              `The machine has ${describeMachine(scenario)}. ${whyRulesAgree(scenario)}`}
          </p>
        </div>
      )}
    </>
  );
}

function describeLead({ shops, lead }: Frame): string {
  if (!lead || shops.some(({ measures }) => !measures.trust.reliable)) return "";
  const points = withMargin(100 * Math.abs(lead.value), 100 * lead.error);
  return Math.abs(lead.value) <= lead.error
    ? `On these same demands neither policy is clearly ahead: they differ by ${points} points.`
    : `On these same demands the ${lead.value > 0 ? "first" : "second"} policy leads by ${points} points.`;
}
