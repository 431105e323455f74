import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Cache } from "../../src/app/workers/pool.ts";
import { Channel } from "../../src/app/workers/channel.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A channel whose jobs finish only when the test says so, whether or not they were aborted. */
function setUp(task = (input, { ask }) => ask("job", input)) {
  const jobs = [];
  const channel = new Channel(
    task,
    (_, input, signal) =>
      new Promise((resolve, reject) => jobs.push({ input, signal, resolve, reject })),
  );
  const finish = async (k) => {
    jobs[k].resolve(`answer ${jobs[k].input}`);
    await vi.advanceTimersByTimeAsync(0);
  };
  return { channel, jobs, finish };
}

test("during a drag one job runs, only the newest waits, and each answer is shown", async () => {
  const { channel, jobs, finish } = setUp();
  [1, 2, 3].forEach((input) => channel.request(input));
  await finish(0);
  expect(jobs.map((job) => job.input)).toEqual([1, 3]);
  expect(channel.state).toMatchObject({ status: "working", shown: { input: 1 } });
  await finish(1);
  expect(channel.state).toMatchObject({
    status: "done",
    stale: false,
    shown: { input: 3, output: "answer 3" },
  });
});

test("a slow job is abandoned, and its late answer never overwrites a newer one", async () => {
  const { channel, jobs, finish } = setUp();
  channel.request(1);
  await vi.advanceTimersByTimeAsync(400);
  channel.request(2);
  expect(jobs[0].signal.aborted).toBe(true);
  await finish(1);
  await finish(0);
  expect(channel.state).toMatchObject({ status: "done", shown: { input: 2 } });
});

test("an old answer is marked stale after 150 ms, and progress shows after a second", async () => {
  const { channel, finish } = setUp();
  channel.request(1);
  await finish(0);
  channel.request(2);
  await vi.advanceTimersByTimeAsync(140);
  expect(channel.state.stale).toBe(false);
  await vi.advanceTimersByTimeAsync(20);
  expect(channel.state).toMatchObject({ stale: true, shown: { input: 1 } });
  expect(channel.state.progress).toBeUndefined();
  await vi.advanceTimersByTimeAsync(1200);
  expect(channel.state.progress).toBeDefined();
});

test("a failure keeps the last answer, and Retry asks again", async () => {
  const { channel, jobs, finish } = setUp();
  channel.request(1);
  await finish(0);
  channel.request(2);
  jobs[1].reject(new Error("It broke."));
  await vi.advanceTimersByTimeAsync(200);
  expect(channel.state).toMatchObject({
    status: "failed",
    stale: true,
    failure: { message: "It broke." },
    shown: { input: 1 },
  });
  channel.retry();
  await finish(2);
  expect(channel.state).toMatchObject({ status: "done", shown: { input: 2 } });
});

test("a draft is never final, and gives way at once to a newer input", async () => {
  const { channel, jobs, finish } = setUp(async (input, { ask, preview }) => {
    await preview(await ask("job", `draft ${input}`));
    return ask("job", input);
  });
  channel.request(1);
  await finish(0);
  expect(channel.state).toMatchObject({ status: "working", shown: { output: "answer draft 1" } });
  channel.request(2);
  expect(jobs[1].input).toBe("draft 2");
});

test("the cache drops what was used longest ago", () => {
  const cache = new Cache();
  for (const key of ["a", "b"]) cache.set(key, new Float64Array(1.2e6));
  cache.get("a");
  cache.set("c", new Float64Array(1.2e6));
  expect(["a", "b", "c"].map((key) => cache.has(key))).toEqual([true, false, true]);
});

test("a new input with the same key, as after a rename, lets the work go on", async () => {
  const { channel, jobs, finish } = setUp();
  channel.request("Bolt", "key");
  await vi.advanceTimersByTimeAsync(2000);
  channel.request("Nut", "key");
  await finish(0);
  expect(jobs).toHaveLength(1);
  expect(channel.state).toMatchObject({ status: "done", shown: { input: "Nut" } });
});

test("a part of an answer is marked until it is whole, and stays marked if cancelled", async () => {
  const { channel, finish } = setUp((input, { ask, publish }) => {
    publish("part", { fraction: 0.5, note: "Half" });
    return ask("job", input);
  });
  const part = { shown: { output: "part" }, stale: true, partial: true };
  channel.request(1);
  await vi.advanceTimersByTimeAsync(300);
  expect(channel.state).toMatchObject(part);
  channel.cancel();
  expect(channel.state).toMatchObject({ ...part, status: "cancelled" });
  channel.retry();
  await finish(1);
  expect(channel.state).toMatchObject({ status: "done", stale: false, partial: false });
});
