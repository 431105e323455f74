/** Says what favours one item over another in a state. Each claim is checked before it is made. */
import { counted } from "./format.ts";

export interface RatedItem {
  demandRate: number;
  /** Left out, the items are made at one rate. */
  serviceRate?: number;
  weight: number;
}

export interface Shelf extends RatedItem {
  name: string;
  /** Net stock: below zero, demands are waiting. */
  stock: number;
}

/** Values that differ by less than this share of their size differ only by rounding. */
const ROUNDING = 1e-9;

function isLess(a: number, b: number): boolean {
  return a < b * (1 - ROUNDING);
}

/** A sentence about `chosen`, which it calls “it”. */
export function compareShelves(chosen: Shelf, rival: Shelf): string {
  const [needs, rivalNeeds] = [chosen, rival].map(({ stock }) => 1 - stock);
  const heavier = isLess(rival.weight, chosen.weight);
  const quicker = isLess(rival.serviceRate ?? 1, chosen.serviceRate ?? 1);

  if (chosen.stock > 0 && rival.stock > 0) {
    const [lasts, rivalLasts] = [chosen, rival].map(({ stock, demandRate }) => stock / demandRate);
    if (isLess(lasts, rivalLasts)) return "At its rate of demand, its stock will run out sooner.";
    if (heavier) return "Its stock will not run out sooner, but it has more weight.";
    if (quicker) return "Its stock will not run out sooner, but it is quicker to make.";
    if (chosen.stock < rival.stock)
      return "It has fewer units left, so a short run of demands would empty it.";
    if (isLess(rival.demandRate, chosen.demandRate))
      return "It has more demand, so its shelf is harder to refill once it falls behind.";
    return "The choice turns on what may follow, and not on which shelf is lower now.";
  }
  if (chosen.stock > 0)
    return `Keeping it in stock is worth more than a start on the ${counted(rivalNeeds, "unit")} that would put ${rival.name} back.`;
  if (rival.stock > 0 && quicker)
    return `It is ${counted(needs, "unit")} from being back in stock and is quicker to make, and ${rival.name} is not out yet.`;
  if (rival.stock > 0)
    return `It is ${counted(needs, "unit")} from being back in stock, and ${rival.name} is not out yet.`;

  const distance = `It is ${counted(needs, "unit")} from being back in stock, against ${rivalNeeds}`;
  if (needs < rivalNeeds) return `${distance}.`;
  if (heavier) return `${distance}, but it has more weight.`;
  if (quicker) return `${distance}, but it is quicker to make.`;
  if (isLess(chosen.demandRate, rival.demandRate))
    return `${distance}, but with less demand it is easier to keep there.`;
  return `${distance}, but the choice turns on what may follow.`;
}
