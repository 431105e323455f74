import { useEffect, useState } from "react";
import type { Frame, Player } from "./player.ts";

export const FAST_FORWARD = 1_000_000;
/** Time for events in one frame of a fast-forward. The rest is left for drawing and for input. */
const SLICE = 12;

export type Pace = "paused" | "playing" | "racing";

export interface Transport {
  frame: Frame;
  step(): void;
}

/** Drives a player at `speed` events a second, or races it to the next million demands. */
export function usePlayer(
  player: Player,
  pace: Pace,
  speed: number,
  onArrive: () => void,
): Transport {
  const [drawn, setDrawn] = useState<{ player: Player; frame: Frame }>();

  useEffect(() => {
    if (pace === "paused") return;
    const finish = FAST_FORWARD * (Math.floor(player.frame().demands / FAST_FORWARD) + 1);
    let [before, owed] = [performance.now(), 1];
    let request = requestAnimationFrame(function tick() {
      const now = performance.now();
      // A tab that was hidden does not catch up.
      owed += (Math.min(now - before, 100) / 1000) * speed;
      before = now;
      const due = Math.floor(owed);
      owed -= due;
      if (pace === "playing") player.advance(due);
      else
        for (let batches = 0; batches < 20 && performance.now() - now < SLICE; batches++)
          player.advance(2000, finish);
      if (due > 0 || pace === "racing") {
        const frame = player.frame();
        setDrawn({ player, frame });
        if (pace === "racing" && frame.demands >= finish) return onArrive();
      }
      request = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(request);
  }, [player, pace, speed, onArrive]);

  return {
    frame: drawn?.player === player ? drawn.frame : player.frame(),
    step() {
      player.advance(1);
      setDrawn({ player, frame: player.frame() });
    },
  };
}
