import { useLayoutEffect, useMemo, useState, useSyncExternalStore } from "react";
import { Channel, type ChannelState, type Task } from "./channel.ts";
import { runJob } from "./pool.ts";
import { keyOf } from "./tasks.ts";

export interface TaskState<Input = unknown, Output = unknown> extends ChannelState<Input, Output> {
  cancel(): void;
  retry(): void;
}

/**
 * Runs `task` whenever the content of `input`, which must be plain JSON data, changes. Renaming an
 * item does not count: take names from `shown.input`, and never from the output.
 */
export function useTask<Input, Output>(
  task: Task<Input, Output>,
  input: Input,
): TaskState<Input, Output> {
  const [channel] = useState(() => new Channel(task, runJob));
  const content = JSON.stringify(input);
  const key = useMemo(() => keyOf(JSON.parse(content)), [content]);
  useLayoutEffect(
    () => channel.request(JSON.parse(content) as Input, key),
    [channel, content, key],
  );
  useLayoutEffect(() => () => channel.close(), [channel]);
  const state = useSyncExternalStore(channel.subscribe, () => channel.state);
  // The channel hears of a new input only after this render, which must not pass for done.
  const status = state.key === key ? state.status : "working";
  return { ...state, status, cancel: channel.cancel, retry: channel.retry };
}
