import { JOBS } from "../../src/app/workers/jobs.ts";

const answers = new Map();

/** Does the workers' jobs in this thread. */
export async function ask(name, input) {
  const key = JSON.stringify([name, input]);
  if (!answers.has(key))
    answers.set(
      key,
      JOBS[name](JSON.parse(JSON.stringify(input)), () => {}),
    );
  return answers.get(key);
}
