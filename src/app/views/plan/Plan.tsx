import type { ReactNode } from "react";
import { hasExactOptimum, LIMITS } from "../../../engine/model/index.ts";
import { Segments } from "../../controls/Choice.tsx";
import { NeedsFewItems } from "../../controls/NeedsFewItems.tsx";
import { RunFields } from "../../controls/RunFields.tsx";
import { PerItemFields } from "../../controls/ScenarioFields.tsx";
import { ScenarioPanel } from "../../controls/ScenarioPanel.tsx";
import { Workbench } from "../../controls/Workbench.tsx";
import { setScenario, setView, useOffers, useScenario, useView } from "../../state/store.ts";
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
      {scenario.classes.length <= LIMITS.exactItems && offers("costs") && costs}
      {plan === "stock" && !hasExactOptimum(scenario) && <RunFields length />}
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
      ) : scenario.classes.length <= LIMITS.exactItems ? (
        <CostView kinds={kinds} />
      ) : (
        <NeedsFewItems title="The cost model takes up to three items" />
      )}
    </Workbench>
  );
}
