/** What set-ups mean for the stock that is needed, with no simulation. */
import { sum } from "../../common/index.ts";
import { demandsPerRound, hasPlainDemand, totalDemand, type System } from "../../process/index.ts";

/** For each item, the orders that gather between its runs if the items are made in turn. */
export function ordersPerRound(system: System): number[] {
  const roundTime = demandsPerRound(system) / totalDemand(system);
  return system.items.map(
    ({ demandRate, serviceRate }) =>
      demandRate * roundTime * Math.max(0, 1 - demandRate / serviceRate),
  );
}

/**
 * No policy has a higher fill rate. An item may be in stock while it is made and while the machine
 * is idle. Otherwise it meets at most one shelf of demands for each set-up, and set-ups can take
 * only the time that the load leaves. That time is given to the items on which it buys the most.
 */
export function fillRateCeilingWithSetups(system: System): number {
  const { items, machine, load } = system;
  if (!hasPlainDemand(system)) return 1;
  const shares = items.map(({ weight, baseStock, demandRate, serviceRate }, i) => {
    const away = load - demandRate / serviceRate;
    const setupLoad = demandRate * (machine?.setupTimes[i] ?? 0);
    // The share of all time that set-ups take if the item is never to be out while others are made.
    const timeNeeded = baseStock > 0 ? (away * setupLoad) / baseStock : Infinity;
    return { atStake: weight * away, timeNeeded };
  });
  const timePerGain = ({ atStake, timeNeeded }: (typeof shares)[number]): number =>
    timeNeeded / atStake;
  let spareTime = 1 - load;
  const losses = shares
    .filter(({ atStake, timeNeeded }) => atStake > 0 && timeNeeded > 0)
    .sort((a, b) => timePerGain(a) - timePerGain(b))
    .map(({ atStake, timeNeeded }) => {
      const spent = Math.min(spareTime, timeNeeded);
      spareTime -= spent;
      return atStake * (1 - spent / timeNeeded);
    });
  return 1 - sum(losses);
}
