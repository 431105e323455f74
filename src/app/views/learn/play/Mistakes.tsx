import { groups, sum } from "d3";
import type { ReactNode } from "react";
import type { RoundScore } from "../../../../engine/classroom/index.ts";
import type { Scenario } from "../../../../engine/model/index.ts";
import { namesOf } from "../../../words/describe.ts";
import { costText, explainMistake } from "../../../words/round-sentences.ts";

interface Props {
  score: RoundScore;
  scenario: Scenario;
  onShow(turn: number): void;
}

const EXPLAINED = 3;

/** The dearest mistakes. One that was repeated in the same state is explained once, at its whole cost. */
export function Mistakes({ score, scenario, onShow }: Props): ReactNode {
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
