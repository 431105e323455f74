/**
 * The yardstick: plain relative value iteration on typed arrays, on the grid Σn ≤ L. The grid is as
 * deep as it takes for the probability beyond it to be under the tolerance, and the sweeps stop when
 * the least and the greatest change bound the cost to within it.
 */
export function plainValueIteration({ serviceRate, classes }, tolerance) {
  const demand = classes.reduce((total, item) => total + item.demandRate, 0);
  const limit = Math.ceil(Math.log(tolerance) / Math.log(demand / serviceRate));
  const mu = serviceRate / (serviceRate + demand);
  const [a, b, c = 0] = classes.map((item) => item.demandRate / (serviceRate + demand));
  const totalWeight = classes.reduce((total, item) => total + (item.weight ?? 1), 0);
  const out = (i, orders) =>
    i < classes.length && orders >= classes[i].baseStock
      ? (classes[i].weight ?? 1) / totalWeight
      : 0;

  // The grid is stored line after line, with the first class along each line.
  const depth = classes.length === 3 ? limit : 0;
  const starts = [];
  const costs = [];
  for (let z = 0; z <= depth; z++) {
    starts.push([]);
    for (let y = 0; y + z <= limit; y++) {
      starts[z].push(costs.length);
      for (let x = 0; x + y + z <= limit; x++) costs.push(out(0, x) + out(1, y) + out(2, z));
    }
  }
  const cost = Float64Array.from(costs);
  let [value, next] = [new Float64Array(cost.length), new Float64Array(cost.length)];

  for (;;) {
    const origin = value[0];
    let [least, greatest] = [Infinity, -Infinity];
    for (let z = 0; z <= depth; z++) {
      for (let y = 0; y + z <= limit; y++) {
        const start = starts[z][y];
        const last = limit - y - z;
        const above = starts[z][y + 1] ?? start;
        const behind = starts[z + 1]?.[y] ?? start;
        const below = y > 0 ? starts[z][y - 1] : -1;
        const before = z > 0 ? starts[z - 1][y] : -1;
        for (let x = 0, n = start; x <= last; x++, n++) {
          let best = x > 0 ? value[n - 1] : n > 0 ? Infinity : origin;
          if (below >= 0 && value[below + x] < best) best = value[below + x];
          if (before >= 0 && value[before + x] < best) best = value[before + x];
          let arrivals = (1 - mu) * value[n];
          if (x < last)
            arrivals =
              a * value[n + 1] + b * value[above + x] + (c > 0 ? c * value[behind + x] : 0);
          const updated = cost[n] + arrivals + mu * best;
          const change = updated - value[n];
          if (change < least) least = change;
          if (change > greatest) greatest = change;
          next[n] = updated - origin;
        }
      }
    }
    if (greatest - least < 2 * tolerance) return 1 - (least + greatest) / 2;
    [value, next] = [next, value];
  }
}
