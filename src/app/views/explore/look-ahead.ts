import { useEffect } from "react";
import { loadOf } from "../../../engine/model/scenario.ts";
import { LOAD_STOPS } from "../../controls/ScenarioFields.tsx";
import type { MapRequest } from "../../figures/optimum.ts";
import { atLoad } from "../../state/edits.ts";
import { runJob } from "../../workers/pool.ts";
import { essentials } from "../../workers/tasks.ts";

/** Larger maps take too long for guesswork to pay. */
const LARGEST_WINDOW = 40;
const IDLE = 300;

/**
 * Once the page is idle, drafts the map at each stop of the load slider, nearest first. A drag then
 * finds them in the cache, and the workers' code has been compiled for every other slider.
 */
export function useLookAhead({ scenario, window, horizon }: MapRequest, settled: boolean): void {
  useEffect(() => {
    if (!settled || horizon !== undefined || window > LARGEST_WINDOW || scenario.classes.length > 2)
      return;
    const controller = new AbortController();
    const load = loadOf(scenario);
    const draftAll = async (): Promise<void> => {
      for (const stop of LOAD_STOPS.toSorted((a, b) => Math.abs(a - load) - Math.abs(b - load))) {
        await runJob(
          "performance",
          { scenario: essentials(atLoad(scenario, stop)), window, accuracy: "rough" },
          controller.signal,
        );
      }
    };
    // A guess that fails is no loss: the same failure is shown if that load is ever asked for.
    const timer = setTimeout(() => draftAll().catch(() => {}), IDLE);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [scenario, window, horizon, settled]);
}
