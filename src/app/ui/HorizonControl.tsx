import { useEffect, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { LIMITS } from "../../engine/common/index.ts";
import { IconButton } from "./Icon.tsx";
import { checkWhole, NumberField } from "./NumberField.tsx";
import { evenStops, Track } from "./Slider.tsx";
import { Term } from "./Term.tsx";

/** Closer together at short horizons, where the curves change most. The last is the long run. */
const STOPS = [
  ...evenStops(1, 12),
  ...evenStops(14, 30, 2),
  ...evenStops(35, 60, 5),
  70,
  80,
  100,
  125,
  150,
  200,
  250,
  300,
  400,
  500,
  700,
  1000,
  Infinity,
];
/** Long enough to see each horizon, and plays them all in about ten seconds. */
const STEP_MS = 220;

interface Props {
  /** Undefined is the long run. */
  horizon: number | undefined;
  /** Whether the map has caught up. Play waits for it, so that no step is missed. */
  settled: boolean;
  onChange(horizon: number | undefined): void;
}

export function HorizonControl({ horizon, settled, onChange }: Props): ReactNode {
  // The horizon that Play last set. Any other came from elsewhere, such as a link, and stops it.
  const [played, setPlayed] = useState<number>();
  if (played !== undefined && played !== horizon) setPlayed(undefined);
  const playing = played !== undefined;
  const periods = horizon ?? Infinity;
  const go = (stop: number, play = false): void => {
    setPlayed(play ? stop : undefined);
    onChange(stop === Infinity ? undefined : stop);
  };

  useEffect(() => {
    if (!playing || !settled) return;
    const next = STOPS.find((stop) => stop > periods)!;
    const timer = setTimeout(() => {
      const horizon = next === Infinity ? undefined : next;
      // Both changes must reach one render.
      flushSync(() => {
        setPlayed(horizon);
        onChange(horizon);
      });
    }, STEP_MS);
    return () => clearTimeout(timer);
  }, [playing, settled, periods, onChange]);

  return (
    <div className="horizon" role="group" aria-label="Value iteration">
      <IconButton
        className=""
        icon={playing ? "pause" : "play"}
        label={playing ? "Pause" : "Play the curves forming"}
        onClick={() => go(horizon ?? 1, !playing)}
      />
      <IconButton
        icon="previous"
        label="One period less"
        disabled={horizon === 1}
        onClick={() => go(horizon ? horizon - 1 : STOPS.at(-2)!)}
      />
      <IconButton
        icon="next"
        label="One period more"
        onClick={() => go(horizon === LIMITS.horizon ? Infinity : (horizon ?? 0) + 1)}
      />
      <Term of="horizon">Horizon m</Term>
      <Track
        label="Horizon slider"
        stops={STOPS}
        value={periods}
        text={horizon ? `${horizon} periods` : "long run"}
        onChange={go}
      />
      <NumberField
        label="Horizon"
        value={horizon}
        placeholder="long run"
        onClear={() => go(Infinity)}
        onChange={(value) => go(checkWhole("The horizon", value, 1, LIMITS.horizon))}
      />
    </div>
  );
}
