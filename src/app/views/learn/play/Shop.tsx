import { useEffect, useState, type ReactNode } from "react";
import {
  countEvents,
  oldestFirst,
  playRound,
  type Game,
  type Round,
  type Turn,
} from "../../../../engine/classroom/index.ts";
import { itemColor } from "../../../charts/palette.ts";
import { namesOf } from "../../../words/describe.ts";
import { counted, shorten } from "../../../words/format.ts";
import { describeTurn } from "../../../words/round-sentences.ts";
import { RoundFloor } from "./RoundFloor.tsx";

interface Props {
  round: Round;
  game: Game;
  onChoose(item: number): void;
  /** Called when the last event has been seen. */
  onEnd(): void;
}

/** Long enough to see one event acted out before the next begins. */
export const TURN_MS = 750;
/** A second tap within this time is part of a double tap, as on iOS and Android. */
const DOUBLE_TAP_MS = 350;
/** Fits on two lines of a third of a phone. */
const LONGEST_NAME = 14;

/** The round in play. Turns that need no choice go by on their own, one at a time. */
export function Shop({ round, game, onChoose, onEnd }: Props): ReactNode {
  const [reached, setSeen] = useState(game.turns.length);
  // Another browser tab may have started the round again.
  const seen = Math.min(reached, game.turns.length);
  // The tap that opened the shop may be half of a double tap too.
  const [isJustTapped, setJustTapped] = useState(true);
  const [fcfs] = useState(() => playRound(round, oldestFirst));
  const names = namesOf(round.scenario);
  const turns = game.turns.slice(0, seen);
  const orders = game.turns[seen]?.orders ?? game.orders;
  const isCaughtUp = seen >= game.turns.length;
  const mayChoose = (item: number): boolean => isCaughtUp && !game.finished && orders[item] > 0;
  const choose = (item: number): void => {
    if (!mayChoose(item)) return;
    onChoose(item);
    setSeen(seen + 1);
  };
  const tap = (item: number): void => {
    if (isJustTapped || !mayChoose(item)) return;
    setJustTapped(true);
    choose(item);
  };

  useEffect(() => {
    if (!isJustTapped) return;
    const timer = setTimeout(() => setJustTapped(false), DOUBLE_TAP_MS);
    return () => clearTimeout(timer);
  }, [isJustTapped]);
  useEffect(() => {
    if (isCaughtUp && !game.finished) return;
    const timer = setTimeout(() => (isCaughtUp ? onEnd() : setSeen(seen + 1)), TURN_MS);
    return () => clearTimeout(timer);
  }, [seen, isCaughtUp, game.finished, onEnd]);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const isTyping = (event.target as Element).closest?.("input, textarea, select, dialog");
      if (isTyping || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
      if (/^[1-3]$/.test(event.key)) choose(Number(event.key) - 1);
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  });

  const demands = demandsIn(turns);
  const metByFcfs = countEvents(demandsIn(fcfs.turns).slice(0, demands.length), "met");
  return (
    <div className="round-shop" data-waits={isCaughtUp && !game.finished && !isJustTapped}>
      <div className="round-tally">
        <ol aria-hidden>
          {Array.from({ length: round.demands }, (_, k) => (
            <li key={k} data-kind={demands[k]?.event.kind} />
          ))}
        </ol>
        <p className="row">
          <span className="grow">
            <strong>Served {countEvents(turns, "met")}</strong> of {demands.length}
          </span>
          <span className="hint">First come, first served: {metByFcfs}</span>
        </p>
      </div>
      <RoundFloor {...{ round, game }} turn={seen} onPick={tap} />
      <p className="round-news" role="status">
        <span>{seen > 0 ? describeTurn(turns[seen - 1], names) : "The shop is open."} </span>
        <strong>{promptFor(game, seen, names)}</strong>
      </p>
      <div className="round-choices">
        {names.map((name, i) => (
          // A button that is really disabled would lose the keyboard's focus between choices.
          <button
            key={i}
            style={{ borderColor: itemColor(i) }}
            aria-disabled={!mayChoose(i)}
            aria-keyshortcuts={String(i + 1)}
            onClick={() => tap(i)}
          >
            <span>Make {shorten(name, LONGEST_NAME)}</span>
            <small>
              {counted(orders[i], "order")} <kbd aria-hidden>{i + 1}</kbd>
            </small>
          </button>
        ))}
      </div>
    </div>
  );
}

function demandsIn(turns: readonly Turn[]): Turn[] {
  return turns.filter(({ event }) => event.kind !== "made");
}

function promptFor({ turns, finished }: Game, seen: number, names: readonly string[]): string {
  if (seen >= turns.length) return finished ? "That was the last customer." : "What next?";
  const { making } = turns[seen];
  return making === undefined ? "The machine rests." : `Only ${names[making]} on order.`;
}
