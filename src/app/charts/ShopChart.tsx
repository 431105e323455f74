import type { ReactNode } from "react";
import { drawShop, type ShopData } from "./draw-shop.ts";
import { useChart } from "./use-chart.ts";

export type { ShopState } from "./draw-shop.ts";

export function ShopChart(props: ShopData): ReactNode {
  return <div ref={useChart(drawShop, props)} className="shop" />;
}
