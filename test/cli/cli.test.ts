/** Runs the built command, as a user does. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, openSync, readFileSync } from "node:fs";
import { get } from "node:http";
import { expect, test } from "vitest";
import { scenario, withEach } from "../support/scenarios.ts";

const MAIN = "dist/cli/main.js";
const run = (args, input = "") =>
  spawnSync(process.execPath, [MAIN, ...args.split(" ")], { input, encoding: "utf8" });
const lines = ({ stdout }) =>
  stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const good = JSON.stringify(scenario(0.9, [9, 9]));

test("the example in the help runs", () => {
  const [, input, args] = run("--help").stdout.match(/echo '(.*)' \| switchcurve (.*)/);
  expect(lines(run(args, input))).toMatchObject([
    { fillRate: expect.closeTo(0.900418477, 8), converged: true, milliseconds: expect.any(Number) },
  ]);
});

test("a bad scenario gets its line, the rest still run, and the status is 1", () => {
  const result = run(
    "solve -",
    [good, JSON.stringify(scenario(1.2, [1, 1])), "{oops", good].join("\n"),
  );
  expect(lines(result)).toMatchObject([
    { converged: true },
    { error: { field: "serviceRate" } },
    { error: { message: expect.stringMatching(/Line 3/) } },
    { converged: true },
  ]);
  expect(result).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/scenario 2: Demand outruns/),
  });
});

test.each([
  "frobnicate x",
  "solve",
  "solve a b",
  "solve - --format xml",
  "--port http",
  "--nope",
  "solve - --port 1",
  "solve public/sample-items.csv",
  "solve - --load x",
  "solve - --target 0.9",
])("“%s” is wrong usage", (args) =>
  expect(run(args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/--help/),
  }),
);

test.each([
  ["solve missing.json", "", /no such file/],
  ["solve test", "", /folder/],
  ["solve -", " \n", /no scenario/],
  ["solve -", " ".repeat(10_000_001), /10 MB/],
  ["plan -", good, /goal is missing/],
  ["solve - --load 1.2", good, /Demand outruns/],
])("failure %# names its cause", (args, input, message) => {
  const result = run(args, input);
  expect(result.status).toBe(1);
  expect(lines(result)[0].error.message).toMatch(message);
});

test("a table of items runs with a load or a rate, and through each command", () => {
  const [byLoad, byRate] = ["--load 70%", "--service-rate 20"].map(
    (rate) => lines(run(`solve public/sample-items.csv ${rate} --policy fcfs`))[0],
  );
  expect(byLoad.fillRate).toBeCloseTo(byRate.fillRate, 12);
  expect(
    lines(run("simulate public/sample-items.csv --load 0.7 --policy h2m --demands 50000 --seed 0")),
  ).toMatchObject([{ demands: 50000, seed: 0, halfWidth: expect.any(Number) }]);
  expect(
    lines(run("plan public/sample-items.csv --load 0.7 --policy fcfs --budget 900")),
  ).toMatchObject([{ provenOptimal: false }]);
  const two = readFileSync("public/sample-items.csv", "utf8").split("\n").slice(0, 3).join("\n");
  expect(lines(run("cost - --load 0.7", two))).toMatchObject([
    { cost: expect.any(Number), classes: [{ name: "Pump" }, { name: "Valve" }] },
  ]);
});

test("names stay text in a CSV and on a terminal", () => {
  const input = JSON.stringify(
    withEach(scenario(0.9, [9, 9]), (_, i) => ({ name: ["=1+1", "\u001b[2Jx"][i] })),
  );
  expect(run("solve - --format csv", input).stdout.split("\n")[1]).toMatch(/^1,'=1\+1,9,0\.9004/);
  const { stdout } = run("solve - --format table", input);
  expect(stdout).toMatch(/Fill rate +90\.0418/);
  expect(stdout).not.toContain("\u001b");
});

test("the server gives out the built app and nothing else, and reports a busy port", async () => {
  const server = spawn(process.execPath, [MAIN, "--port", "0"]);
  try {
    const port = String(await once(server.stdout, "data")).match(/http:\/\/127\.0\.0\.1:(\d+)/)[1];
    const status = async (path) =>
      (await once(get({ host: "127.0.0.1", port, path }), "response"))[0].resume().statusCode;
    const paths = [
      "/",
      "/icon.svg?x",
      "/../cli/main.js",
      "/%2e%2e/%2e%2e/package.json",
      "/assets/",
      "/%",
    ];
    expect(await Promise.all(paths.map(status))).toEqual([200, 200, 404, 404, 404, 404]);
    expect(run(`--port ${port}`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/is in use/),
    });
  } finally {
    server.kill();
  }
});

test.runIf(existsSync("/dev/full"))("output that cannot be written is reported", () => {
  const stdio = ["pipe", openSync("/dev/full", "w"), "pipe"];
  const result = spawnSync(process.execPath, [MAIN, "solve", "-"], { input: good, stdio });
  expect(String(result.stderr)).toMatch(/could not be written: the disk is full/);
  expect(result.status).toBe(1);
});
