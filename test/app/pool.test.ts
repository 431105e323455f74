/** The pool and its connections, over real comlink, with workers that answer when the test says. */
import { expose } from "comlink";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Pool, SET_ASIDE } from "../../src/app/workers/pool.ts";

let workers;

class FakeWorker extends EventTarget {
  calls = [];
  terminated = false;
  #inside = new EventTarget();

  constructor() {
    super();
    workers.push(this);
    const run = (name, input) => new Promise((reply) => this.calls.push({ input, reply }));
    expose(run, Object.assign(this.#inside, { postMessage: (data) => this.send(data) }));
  }
  postMessage(data) {
    this.#inside.dispatchEvent(new MessageEvent("message", { data }));
  }
  /** To the page. It works after `terminate` too, as a message may already be on its way. */
  send(data) {
    this.dispatchEvent(new MessageEvent("message", { data }));
  }
  terminate() {
    this.terminated = true;
  }
  get inputs() {
    return this.calls.map(({ input }) => input);
  }
  async answer(reply = { output: `answer ${this.inputs.at(-1)}` }) {
    this.calls.at(-1).reply(reply);
    await pass();
  }
}

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** Asks for a job, and returns a record in which its outcome appears. */
function ask(pool, input, controller = new AbortController()) {
  const job = { abort: (reason) => controller.abort(reason), progress: [] };
  pool
    .run("job", input, controller.signal, (progress) => job.progress.push(progress))
    .then(
      (output) => (job.output = output),
      (error) => (job.error = error),
    );
  return job;
}

beforeEach(() => {
  workers = [];
  vi.useFakeTimers();
  vi.stubGlobal("Worker", FakeWorker);
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("no more workers start than the pool's size, and the other jobs wait", async () => {
  const pool = new Pool(2);
  const jobs = [1, 2, 3].map((input) => ask(pool, input));
  await workers[1].answer();
  expect(workers.map((worker) => worker.inputs)).toEqual([[1], [2, 3]]);
  expect(jobs.map((job) => job.output)).toEqual([undefined, "answer 2", undefined]);
});

test("callers share a job and its progress, and a later one gets it from the cache", async () => {
  const pool = new Pool(2);
  const [leaver, stayer] = [ask(pool, 1), ask(pool, 1)];
  workers[0].send({ progress: "half" });
  leaver.abort();
  await pass(5000);
  await workers[0].answer();
  const later = ask(pool, 1);
  await pass();
  expect(leaver).toMatchObject({ progress: ["half"], error: { name: "AbortError" } });
  expect(stayer).toMatchObject({ progress: ["half"], output: "answer 1" });
  expect(later.output).toBe("answer 1");
  expect(workers).toMatchObject([{ inputs: [1], terminated: false }]);
});

test("a task with one job does not wait behind a task with many", async () => {
  const pool = new Pool(2);
  const sweep = new AbortController();
  for (const input of [1, 2, 3, 4]) ask(pool, input, sweep);
  ask(pool, "map");
  await workers[0].answer();
  expect(workers[0].inputs).toEqual([1, "map"]);
});

test("a job that is aborted while it waits never runs", async () => {
  const pool = new Pool(1);
  const jobs = [1, 2, 3].map((input) => ask(pool, input));
  jobs[1].abort();
  await workers[0].answer();
  expect(jobs[1].error.name).toBe("AbortError");
  expect(workers[0].inputs).toEqual([1, 3]);
});

test("an aborted job that ends soon keeps its worker, and its answer is cached", async () => {
  const pool = new Pool(1);
  const job = ask(pool, 1);
  job.abort();
  await pass(500);
  await workers[0].answer();
  const again = ask(pool, 1);
  await pass(5000);
  expect([job.output, again.output]).toEqual([undefined, "answer 1"]);
  expect(workers).toMatchObject([{ inputs: [1], terminated: false }]);
});

test("an aborted job that runs on loses its worker, and its late answer reaches nobody", async () => {
  const pool = new Pool(1);
  ask(pool, 1).abort();
  const next = ask(pool, 2);
  await pass(1000);
  expect(workers).toMatchObject([{ terminated: true }, { inputs: [2] }]);
  workers[0].send({ progress: "late" });
  await workers[0].answer();
  expect([next.output, next.progress]).toEqual([undefined, []]);
  await workers[1].answer();
  expect(next.output).toBe("answer 2");
});

test("a job that is set aside runs on until its worker is needed", async () => {
  const pool = new Pool(1);
  ask(pool, 1).abort(SET_ASIDE);
  await pass(5000);
  expect(workers[0].terminated).toBe(false);
  ask(pool, 2);
  await pass(1000);
  expect(workers).toMatchObject([{ terminated: true }, { inputs: [2] }]);
});

test.each(["error", "messageerror"])(
  "after an %s event the job fails, the queue goes on, and the job can be tried again",
  async (event) => {
    const pool = new Pool(1);
    const [crashed, waiting] = [ask(pool, 1), ask(pool, 2)];
    workers[0].dispatchEvent(new Event(event));
    await pass();
    expect(crashed.error.message).toMatch(/worker stopped/);
    const retried = ask(pool, 1);
    await workers[1].answer();
    await workers[1].answer();
    expect([waiting.output, retried.output]).toEqual(["answer 2", "answer 1"]);
  },
);

test("a worker that dies while idle is given no job", async () => {
  const pool = new Pool(1);
  ask(pool, 1);
  await workers[0].answer();
  workers[0].dispatchEvent(new Event("error"));
  ask(pool, 2);
  expect(workers.map((worker) => worker.inputs)).toEqual([[1], [2]]);
});

test("a refusal keeps its field and message, and is not cached", async () => {
  const pool = new Pool(1);
  const job = ask(pool, 1);
  const failure = { field: "serviceRate", message: "Too slow." };
  await workers[0].answer({ failure });
  expect(job.error).toMatchObject({ name: "ScenarioError", ...failure });
  ask(pool, 1);
  expect(workers[0].inputs).toEqual([1, 1]);
});
