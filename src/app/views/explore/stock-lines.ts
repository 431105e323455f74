import { useMemo, useState } from "react";
import { LIMITS } from "../../../engine/common/index.ts";
import type { StockControl } from "../../charts/map/map-types.ts";
import { windowFor } from "../../charts/plane.ts";
import { withItem } from "../../state/edits.ts";
import { stocksOf } from "../../state/scenarios.ts";
import { editScenario, setView, useScenario, useStore } from "../../state/store.ts";

/**
 * Joins the map's stock lines to the scenario, and gives the window to solve. That follows the
 * stocks, but not while a line is dragged: the map would change its scale under the pointer.
 */
export function useStockLines(): { stocks: StockControl; window: number } {
  const scenario = useScenario();
  const chosen = useStore((store) => store.view.window);
  const [held, setHeld] = useState<number>();
  const window = held ?? windowFor(scenario, chosen);
  // Only a line that was itself moved runs ahead of the map, so that no slider redraws the old map.
  const [moved, setMoved] = useState<number[]>();
  const values = moved?.join() === stocksOf(scenario).join() ? moved : undefined;
  const most = scenario.classes.length > 2 ? LIMITS.baseStockOfThree : LIMITS.baseStock;
  const stocks = useMemo(
    (): StockControl => ({
      values,
      most,
      onChange(item, baseStock) {
        setBaseStock(item, baseStock);
        setMoved(stocksOf(useStore.getState().scenario));
      },
      onHold(holds) {
        const { scenario, view } = useStore.getState();
        setHeld(holds ? windowFor(scenario, view.window) : undefined);
      },
    }),
    [values, most],
  );
  return { stocks, window };
}

function setBaseStock(item: number, baseStock: number): void {
  const { scenario } = useStore.getState();
  if (scenario.classes[item].baseStock === baseStock) return;
  setView({ linked: false });
  editScenario(withItem(scenario, item, { baseStock }), `stock line ${item}`);
}
