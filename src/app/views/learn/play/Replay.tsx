import { range } from "d3";
import { useEffect, useState, type ReactNode } from "react";
import type { Game, Round, RoundScore } from "../../../../engine/classroom/index.ts";
import { Segments } from "../../../ui/Choice.tsx";
import { Figure } from "../../../ui/Figure.tsx";
import { IconButton } from "../../../ui/Icon.tsx";
import { Track } from "../../../ui/Slider.tsx";
import { LossMap } from "../../../figures/LossMap.tsx";
import { usePlane, type Optimum } from "../../../figures/optimum.ts";
import { stocksOf } from "../../../state/scenarios.ts";
import { describeScenario, namesOf } from "../../../words/describe.ts";
import { counted } from "../../../words/format.ts";
import { costText, describeShelf } from "../../../words/round-sentences.ts";
import { RoundFloor } from "./RoundFloor.tsx";
import { TURN_MS } from "./Shop.tsx";

interface Props {
  round: Round;
  game: Game;
  /** Each is absent if it is hidden. */
  optimum?: Optimum;
  score?: RoundScore;
  /** How many turns have been played. */
  turn: number;
  onTurn(turn: number): void;
}

/** The round again, turn by turn, on the map or on the shelves. */
export function Replay({ round, game, optimum, score, turn, onTurn }: Props): ReactNode {
  const [isPlaying, setPlaying] = useState(false);
  const [scene, setScene] = useState<"map" | "shelves">("map");
  const { scenario } = round;
  const names = namesOf(scenario);
  const last = game.turns.length;
  const states = [...game.turns.map(({ orders }) => orders), game.orders];
  const mistakeAt = (at: number): RoundScore["mistakes"][number] | undefined =>
    score?.mistakes.find((mistake) => mistake.turn === at);
  const mistake = mistakeAt(turn);
  // Of three items, the map holds still the one that had no part in a mistake, or else the last.
  const held = [2, 1, 0].find((i) => i !== mistake?.made && i !== mistake?.best)!;
  const solved = optimum?.map.lattice.tops[0] ?? Infinity;
  const window = Math.min(solved, Math.max(...states.flat(), ...stocksOf(scenario)) + 2);
  const plane = usePlane({ scenario, window }, { held, depth: states[turn][held] });

  const isRunning = isPlaying && turn < last;
  useEffect(() => {
    if (!isRunning) return;
    const timer = setTimeout(() => onTurn(turn + 1), TURN_MS);
    return () => clearTimeout(timer);
  }, [isRunning, turn, onTurn]);
  if (isPlaying && !isRunning) setPlaying(false);
  const toggle = (): void => {
    if (turn === last) onTurn(0);
    setPlaying(!isPlaying);
  };

  const shelves = stocksOf(scenario).map(
    (stock, i) => `${names[i]}: ${describeShelf(stock - states[turn][i])}.`,
  );
  const { making, isChoice } = game.turns[turn] ?? {};
  const ruling = mistake
    ? `, which cost ${costText(mistake.cost, score!.error)}`
    : score && ", the best choice";
  const action = isChoice ? `You made ${names[making!]}${ruling ?? ""}.` : "There was no choice.";
  const title = optimum ? "Your path on the optimal map" : "Your path";
  return (
    <>
      <Figure
        className="hero"
        title={title}
        heading="Your path"
        tools={
          <Segments<typeof scene>
            label="Replay on"
            value={scene}
            options={{ map: "Map", shelves: "Shelves" }}
            onChange={setScene}
          />
        }
        caption={`${describeScenario(scenario)}. A round of ${counted(round.demands, "demand")} with seed ${round.seed}.`}
        answers={optimum ? [optimum] : []}
        rows={() => [
          [...names.map((name) => `orders of ${name}`), "making", "event", "its item", "cost"],
          ...game.turns.map(({ orders, making, event }, at) => [
            ...orders,
            making === undefined ? "" : names[making],
            event.kind,
            names[event.item],
            score && (mistakeAt(at)?.cost ?? 0),
          ]),
        ]}
      >
        {scene === "shelves" ? (
          <RoundFloor {...{ round, game, turn }} />
        ) : (
          <LossMap
            plane={plane}
            map={optimum?.map}
            losses={score?.mistakes.filter((some) => !isPlaying || some.turn <= turn) ?? []}
            lossLabel="Mistakes, by cost"
            lossText={(cost) => `${costText(cost, score?.error)} customers`}
            summary={`${title}, from orders (${states[0].join(", ")}) to (${states[turn].join(", ")}).`}
            path={states.slice(0, turn + 1)}
            focus={turn < last ? states[turn] : undefined}
          />
        )}
      </Figure>
      <div className="row screen-only">
        <IconButton
          icon={isPlaying ? "pause" : "play"}
          label={isPlaying ? "Pause the replay" : "Replay the round"}
          className=""
          onClick={toggle}
        />
        <Track
          label="Turn"
          stops={range(last + 1)}
          value={turn}
          text={`${turn} of ${last}`}
          onChange={onTurn}
        />
      </div>
      <p className="replay-news" aria-live={isPlaying ? "off" : "polite"}>
        {shelves.join(" ")} <strong>{turn < last ? action : "The round ends."}</strong>
        {optimum && scene === "map" && (
          <small>
            Each cell is a pile of orders, in the colour of the best item to make. The curves are
            where that changes.
          </small>
        )}
        {names.length > 2 && optimum && scene === "map" && (
          <small>
            The shading is for this turn's orders of {names[held]}. The marks are of all turns.
          </small>
        )}
      </p>
    </>
  );
}
