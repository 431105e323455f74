/** Prints a figure beside its target. `limit` is { atLeast } or { atMost }. */
export function report(name, value, unit, limit = {}, detail = "") {
  const { atLeast, atMost } = limit;
  const target = atLeast !== undefined ? `≥ ${atLeast}` : atMost !== undefined ? `≤ ${atMost}` : "";
  const verdict =
    target && (value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity) ? "met" : "MISSED");
  const figure = `${Number(value.toPrecision(3))} ${unit}`;
  console.log(
    `${name.padEnd(50)}${figure.padStart(14)}  ${target.padEnd(8)}${verdict.padEnd(8)}${detail}`,
  );
}

export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[
    Math.min(values.length - 1, Math.floor(share * values.length))
  ];
}

/** The median of several runs in milliseconds, after so many that warm the JIT. */
export function time(run, runs = 5, warmUps = 1) {
  const times = Array.from({ length: warmUps + runs }, () => {
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  return quantile(times.slice(warmUps), 0.5);
}

export function scenario(load, stocks, demand = stocks.map(() => 1)) {
  const total = demand.reduce((a, b) => a + b);
  return {
    serviceRate: 1,
    classes: stocks.map((baseStock, i) => ({ demandRate: (load * demand[i]) / total, baseStock })),
  };
}
