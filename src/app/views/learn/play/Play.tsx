import { useState, type ReactNode } from "react";
import * as z from "zod/mini";
import type { RoundScore } from "../../../../engine/classroom/index.ts";
import { LIMITS } from "../../../../engine/common/index.ts";
import { itemColor } from "../../../charts/palette.ts";
import { openDialog, setView, useView } from "../../../state/store.ts";
import { useStored } from "../../../state/stored.ts";
import { costText } from "../../../words/round-sentences.ts";
import { PlayedRound } from "./PlayedRound.tsx";
import { OpeningFloor } from "./RoundFloor.tsx";
import { LEVELS, roundAt, useStoredMoves, USUAL_DEMANDS, type Level } from "./rounds.ts";
import { Rules } from "./Rules.tsx";

const bestSchema = z.record(z.string(), z.object({ cost: z.number(), error: z.number() }));

/** The lowest score so far in each round, on any seed. */
function useBestScores(): ReturnType<typeof useStored<z.output<typeof bestSchema>>> {
  return useStored("best rounds", bestSchema, {});
}

export default function Play(): ReactNode {
  const { round, roundSeed } = useView();
  const level = LEVELS.find(({ id }) => id === round);
  return level ? (
    <Visit key={`${round} ${roundSeed}`} level={level} seed={roundSeed} />
  ) : (
    <Levels />
  );
}

function Levels(): ReactNode {
  const [best] = useBestScores();
  const { roundSeed } = useView();
  return (
    <div className="page class-page play-menu">
      <div>
        <button className="link" onClick={() => setView({ activity: undefined })}>
          Back to Learn
        </button>
      </div>
      <h2 className="class-title">Play the scheduler</h2>
      <p className="class-lead">
        One machine, a few shelves and about three minutes. Afterwards you see what each of your
        choices was worth, exactly.
      </p>
      <div className="levels">
        {LEVELS.map(({ id, title, brief, scenario }, k) => (
          <button key={id} onClick={() => setView({ round: id })}>
            <span className="level-floor" aria-hidden>
              <OpeningFloor round={roundAt(LEVELS[k], roundSeed)} />
            </span>
            <span className="level-items" aria-hidden>
              {scenario.classes.map((_, i) => (
                <span key={i} style={{ background: itemColor(i) }} />
              ))}
            </span>
            <strong>
              {k + 1}. {title}
            </strong>
            <span>{brief}</span>
            {best[id] && (
              <small>
                Your best:{" "}
                {best[id].cost === 0
                  ? "a perfect round"
                  : `${costText(best[id].cost, best[id].error)} customers`}
              </small>
            )}
          </button>
        ))}
      </div>
      <Rules demands={USUAL_DEMANDS} />
    </div>
  );
}

function Visit({ level, seed }: { level: Level; seed: number }): ReactNode {
  const [moves, setMoves] = useStoredMoves(`round ${level.id}`, seed);
  const [hasBegun, setBegun] = useState(moves !== "");
  const [best, setBest] = useBestScores();
  const record = ({ cost, error }: RoundScore): void => {
    if (cost < (best[level.id]?.cost ?? Infinity))
      setBest({ ...best, [level.id]: { cost, error } });
  };
  const next = LEVELS[LEVELS.indexOf(level) + 1];
  const back = (
    <button className="link" onClick={() => setView({ round: undefined })}>
      All rounds
    </button>
  );
  if (!hasBegun)
    return (
      <div className="page class-page">
        <div>{back}</div>
        <h2 className="class-title">{level.title}</h2>
        <p className="class-lead">{level.brief}</p>
        <Rules demands={level.demands} />
        <button className="primary class-action" onClick={() => setBegun(true)}>
          Open the shop
        </button>
        <p className="hint">
          Everyone who opens{" "}
          <button className="link" onClick={() => openDialog("share")}>
            this page's link
          </button>{" "}
          meets the same customers, so a class can compare scores.
        </p>
      </div>
    );
  return (
    <div className="round-page">
      <div className="row">
        <h2 className="grow">{level.title}</h2>
        {back}
      </div>
      <PlayedRound round={roundAt(level, seed)} moves={moves} onMoves={setMoves} onScored={record}>
        {next && (
          <button className="primary" onClick={() => setView({ round: next.id })}>
            Next round
          </button>
        )}
        <button onClick={() => setView({ roundSeed: (seed % LIMITS.seed) + 1 })}>
          New customers
        </button>
      </PlayedRound>
    </div>
  );
}
