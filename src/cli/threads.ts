import type { Tinypool } from "tinypool";

/** Threads that each run one export of a module. The library is loaded only when they are needed. */
export async function startThreads(
  count: number,
  module: URL,
  name: string,
  tasksPerThread = 1,
): Promise<Tinypool> {
  const { Tinypool } = await import("tinypool");
  return new Tinypool({
    filename: module.href,
    name,
    minThreads: count,
    maxThreads: count,
    concurrentTasksPerWorker: tasksPerThread,
  });
}
