import { useMemo, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { LIMITS } from "../../../engine/model/index.ts";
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
  // The same array until a stock changes, so that the other sliders do not redraw the old map.
  const values = useStore(useShallow((store) => stocksOf(store.scenario)));
  const stocks = useMemo(
    (): StockControl => ({
      values,
      most: values.length > 2 ? LIMITS.baseStockOfThree : LIMITS.baseStock,
      onChange: setBaseStock,
      onHold: (holds) => setHeld(holds ? window : undefined),
    }),
    [values, window],
  );
  return { stocks, window };
}

function setBaseStock(item: number, baseStock: number): void {
  const { scenario } = useStore.getState();
  if (scenario.classes[item].baseStock === baseStock) return;
  setView({ linked: false });
  editScenario(withItem(scenario, item, { baseStock }), `stock line ${item}`);
}
