/** The targets that were missed so far. Only a regression fails the run. */
export const missed = [];

/** Prints a figure beside its target, `{ atLeast }` or `{ atMost }`, or beside the limit of a `regression`. */
export function report(name, value, unit, limit = {}, detail = "") {
  const { atLeast, atMost, regression } = limit;
  const target = atLeast !== undefined ? `≥ ${atLeast}` : atMost !== undefined ? `≤ ${atMost}` : "";
  const met = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  if (!met && regression) process.exitCode = 1;
  else if (target && !met) missed.push(name.trim());
  const verdict = target && (met ? "met" : regression ? "WORSE" : "MISSED");
  const figure = `${Number(value.toPrecision(3))} ${unit}`;
  console.log(
    `${name.padEnd(58)}${figure.padStart(14)}  ${target.padEnd(8)}${verdict.padEnd(8)}${detail}`,
  );
}

/** Speed-ups over another commit. Timed in turn, one commit gives itself 0.95 to 1.05 in the mean. */
export function reportSpeedUps(name, ratios, targets = []) {
  const [mean, worst] = [geometricMean(ratios), Math.min(...ratios)];
  report(`${name}: geometric mean`, mean, "×", { atLeast: 0.85, regression: true });
  report(`${name}: worst`, worst, "×", { atLeast: 0.5, regression: true });
  targets.forEach((atLeast, k) =>
    report(`  its target${k ? " at worst" : ""}`, [mean, worst][k], "×", { atLeast }),
  );
}

export const ms = (value) => `${Number(value.toPrecision(3))} ms`;

export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[
    Math.min(values.length - 1, Math.floor(share * values.length))
  ];
}

export function geometricMean(values) {
  return Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);
}

/** One run in milliseconds. Time in which other programs had the processor is left out. */
export function timeOnce(run) {
  const [clock, cpu] = [performance.now(), process.cpuUsage()];
  run();
  const { user, system } = process.cpuUsage(cpu);
  return Math.min(performance.now() - clock, (user + system) / 1000 || Infinity);
}

/** The median of several runs, after so many that warm the JIT. */
export function time(run, runs = 5, warmUps = 1) {
  return quantile(Array.from({ length: warmUps + runs }, () => timeOnce(run)).slice(warmUps), 0.5);
}

/**
 * The median time of each of several tasks. They take turns for about half a second, as the speed
 * of a shared machine drifts. Each runs at least once, and a quick one then gets its share alone.
 */
export function timeInTurn(tasks) {
  const times = tasks.map(() => []);
  const end = performance.now() + 500;
  do tasks.forEach((task, k) => times[k].push(timeOnce(task)));
  while (performance.now() < end);
  tasks.forEach((task, k) => {
    while (times[k].reduce((a, b) => a + b) < 200) times[k].push(timeOnce(task));
  });
  return times.map((own) => quantile(own, 0.5));
}

export function scenario(load, stocks, demand = stocks.map(() => 1)) {
  const total = demand.reduce((a, b) => a + b);
  return {
    serviceRate: 1,
    classes: stocks.map((baseStock, i) => ({ demandRate: (load * demand[i]) / total, baseStock })),
  };
}
