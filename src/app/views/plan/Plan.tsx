import type { ReactNode } from "react";
import { LIMITS } from "../../../engine/common/index.ts";
import { isExact } from "../../../engine/methods/choose.ts";
import { withoutStocks } from "../../../engine/scenario/index.ts";
import { NeedsFewItems } from "../../scenario/NeedsFewItems.tsx";
import { RunFields } from "../../scenario/RunFields.tsx";
import { PerItemFields } from "../../scenario/ScenarioFields.tsx";
import { ScenarioPanel } from "../../scenario/ScenarioPanel.tsx";
import { Workbench } from "../../scenario/Workbench.tsx";
import { setScenario, setView, useOffers, useScenario, useView } from "../../state/store.ts";
import { Segments } from "../../ui/Choice.tsx";
import { CostFields } from "./CostFields.tsx";
import { CostView } from "./CostView.tsx";
import { goalOf } from "./goal.ts";
import { StockView } from "./StockView.tsx";

export default function Plan(): ReactNode {
  const scenario = useScenario();
  const { plan } = useView();
  const offers = useOffers();
  const priced = goalOf(scenario).minimize === "holding" ? "holdingCost" : "unitCost";
  const costs =
    plan === "cost" ? (
      <CostFields />
    ) : (
      <div className="group">
        <PerItemFields scenario={scenario} onEdit={setScenario} field={priced} />
      </div>
    );
  const panel = (
    <ScenarioPanel stock={false} weights={plan === "stock"}>
      {scenario.classes.length <= LIMITS.mappedItems && offers("costs") && costs}
      {plan === "stock" && !isExact(withoutStocks(scenario)) && <RunFields length />}
    </ScenarioPanel>
  );
  const kinds = offers("options") && (
    <Segments
      label="Kind of plan"
      value={plan}
      options={{ stock: "Stock plan", cost: "Cost model" }}
      onChange={(plan) => setView({ plan })}
    />
  );
  return (
    <Workbench panel={panel}>
      {plan === "stock" ? (
        <StockView kinds={kinds} />
      ) : scenario.classes.length <= LIMITS.mappedItems ? (
        <CostView kinds={kinds} />
      ) : (
        <NeedsFewItems title="The cost model takes up to three items" />
      )}
    </Workbench>
  );
}
