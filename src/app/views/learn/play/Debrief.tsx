import { groups, sum } from "d3";
import { useEffect, useRef, useState, type ReactNode } from "react";
import {
  closestRule,
  scoreGame,
  type Assignment,
  type Game,
  type Round,
  type RoundScore,
} from "../../../../engine/classroom/index.ts";
import type { Scenario } from "../../../../engine/scenario/index.ts";
import type { Optimum } from "../../../figures/optimum.ts";
import { namesOf } from "../../../words/describe.ts";
import {
  costText,
  describeLikeness,
  explainMistake,
  remarkOnLuck,
  verdictOn,
} from "../../../words/round-sentences.ts";
import { Replay } from "./Replay.tsx";

interface Props {
  round: Round;
  game: Game;
  optimum: Optimum;
  hidden?: Assignment["hidden"];
  onScored?(score: RoundScore): void;
  /** What to do next. */
  children: ReactNode;
}

export function Debrief({ round, game, optimum, hidden, onScored, children }: Props): ReactNode {
  const score = scoreGame(round, game, optimum.map);
  const names = namesOf(round.scenario);
  const [turn, setTurn] = useState(game.turns.length);
  const showsMistakes = !hidden?.optimum && !hidden?.score;
  const heading = useRef<HTMLHeadingElement>(null);
  const replay = useRef<HTMLDivElement>(null);
  // The button that had the focus went with the shop.
  useEffect(() => heading.current!.focus({ preventScroll: true }), []);
  useEffect(() => onScored?.(score));
  const show = (at: number): void => {
    setTurn(at);
    replay.current!.scrollIntoView({ block: "nearest" });
  };

  return (
    <div className="debrief">
      <div className="stack debrief-score">
        <div className="result">
          <h2 ref={heading} tabIndex={-1}>
            {hidden?.score ? "The round is over" : "Your choices cost"}
          </h2>
          {hidden?.score ? <p>Your teacher has hidden the score.</p> : <Cost score={score} />}
        </div>
        <DemandMet score={score} demands={round.demands} withOptimum={!hidden?.optimum} />
        <div className="row wrap">{children}</div>
      </div>
      <div ref={replay} className="debrief-replay">
        <Replay
          {...{ round, game, turn }}
          optimum={hidden?.optimum ? undefined : optimum}
          score={showsMistakes ? score : undefined}
          onTurn={setTurn}
        />
      </div>
      {showsMistakes && (
        <div className="stack debrief-lessons">
          <Mistakes score={score} scenario={round.scenario} onShow={show} />
          <section className="group">
            <h2>Your style</h2>
            <p>{describeLikeness(closestRule(round, game, optimum.map), score.choices, names)}</p>
          </section>
        </div>
      )}
    </div>
  );
}

function Cost({ score }: { score: RoundScore }): ReactNode {
  return (
    <>
      <p>
        <span className="headline" data-testid="round-cost">
          {costText(score.cost, score.error)}
        </span>{" "}
        customers
      </p>
      <p className="hint">
        That many more are let down than with the best choices, on average over all that could have
        followed. Each counts by its item's weight.
      </p>
      <p>{verdictOn(score)}</p>
    </>
  );
}

function DemandMet({
  score,
  demands,
  withOptimum,
}: {
  score: RoundScore;
  demands: number;
  withOptimum: boolean;
}): ReactNode {
  const { player, optimal, fcfs } = score.met;
  const rows = {
    You: player,
    ...(withOptimum && { "The optimum": optimal }),
    "First come, first served": fcfs,
  };
  return (
    <section className="group">
      <h2>Served, of the same {demands}</h2>
      <dl className="met-bars">
        {Object.entries(rows).map(([label, met]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              <span className="met-bar">
                <span style={{ width: `${(100 * met) / demands}%` }} />
              </span>
              {met}
            </dd>
          </div>
        ))}
      </dl>
      {withOptimum && <p className="hint">{remarkOnLuck(score)}</p>}
    </section>
  );
}

interface MistakesProps {
  score: RoundScore;
  scenario: Scenario;
  onShow(turn: number): void;
}

const EXPLAINED = 3;

/** The dearest mistakes. One that was repeated in the same state is explained once, at its whole cost. */
function Mistakes({ score, scenario, onShow }: MistakesProps): ReactNode {
  const names = namesOf(scenario);
  const dearest = groups(score.mistakes, ({ orders, made }) => `${orders} ${made}`)
    .map(([, same]) => ({ ...same[0], times: same.length, cost: sum(same, ({ cost }) => cost) }))
    .sort((a, b) => b.cost - a.cost)
    .slice(0, EXPLAINED);
  if (dearest.length === 0) return null;
  return (
    <section className="group">
      <h2>{dearest.length > 1 ? "Your dearest mistakes" : "Your only mistake"}</h2>
      <ol className="mistakes">
        {dearest.map((mistake) => (
          <li key={mistake.turn}>
            <strong>
              You made {names[mistake.made]}, not {names[mistake.best]}
              {mistake.times > 1 && `, ${mistake.times} times in one state`}. It cost{" "}
              {costText(mistake.cost, score.error)}.
            </strong>{" "}
            {explainMistake(mistake, scenario)}{" "}
            <button className="link" onClick={() => onShow(mistake.turn)}>
              See choice {mistake.choice}
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}
