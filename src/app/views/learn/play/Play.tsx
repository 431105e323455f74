import { useState, type ReactNode } from "react";
import { LIMITS } from "../../../../engine/model/index.ts";
import { itemColor } from "../../../charts/palette.ts";
import { openDialog, setView, useView } from "../../../state/store.ts";
import { PlayedRound } from "./PlayedRound.tsx";
import { LEVELS, roundAt, type Level } from "./rounds.ts";
import { Rules } from "./Rules.tsx";
import { useStoredMoves } from "./stored-moves.ts";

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
  return (
    <div className="page class-page">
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
            <span className="level-items" aria-hidden>
              {scenario.classes.map((_, i) => (
                <span key={i} style={{ background: itemColor(i) }} />
              ))}
            </span>
            <strong>
              {k + 1}. {title}
            </strong>
            <span>{brief}</span>
          </button>
        ))}
      </div>
    </div>
  );
}

function Visit({ level, seed }: { level: Level; seed: number }): ReactNode {
  const [moves, setMoves] = useStoredMoves(`round ${level.id}`, seed);
  const [hasBegun, setBegun] = useState(moves !== "");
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
      <PlayedRound round={roundAt(level, seed)} moves={moves} onMoves={setMoves}>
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
