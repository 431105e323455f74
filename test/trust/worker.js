/** Runs and checks the trials that it is sent, against the build that it was started with. */
import { parentPort, workerData } from "node:worker_threads";
import { check } from "./checks.js";
import { checkCoverage } from "./coverage.js";
import { trial } from "./scenarios.js";

const engine = await import(workerData.engine);

/** A build that cannot simulate machines refuses. */
function coverage() {
  const done = (outcome, message) => ({ outcome, message, milliseconds: 0, notes: [] });
  try {
    return checkCoverage(engine) > 0
      ? done("FAULT", "Intervals cover too seldom.")
      : done("answered");
  } catch (error) {
    return done(error instanceof engine.ScenarioError ? "refused" : "FAULT", error.message);
  }
}

parentPort.on("message", ({ kind, seed }) => {
  if (kind === "coverage") return parentPort.postMessage(coverage());
  const drawn = trial(kind, seed);
  try {
    const { result, refusal, milliseconds, notes } = check(engine, drawn);
    const doubted = result?.reliable === false || result?.converged === false;
    const outcome = refusal ? "refused" : doubted ? "unreliable" : "answered";
    parentPort.postMessage({
      outcome,
      message: refusal?.message ?? result.warning,
      milliseconds,
      notes,
    });
  } catch (error) {
    const message = `${error.message}\n  ${JSON.stringify(drawn.scenario)}`;
    parentPort.postMessage({ outcome: "FAULT", message, milliseconds: 0, notes: [] });
  }
});
