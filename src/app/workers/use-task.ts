import { useLayoutEffect, useState, useSyncExternalStore } from "react";
import { Channel, type ChannelState, type Task } from "./channel.ts";
import { runJob } from "./pool.ts";

export interface Answer<Input = unknown, Output = unknown> extends ChannelState<Input, Output> {
  cancel(): void;
  retry(): void;
}

/** Runs `task` whenever the content of `input`, which must be plain JSON data, changes. */
export function useTask<Input, Output>(
  task: Task<Input, Output>,
  input: Input,
): Answer<Input, Output> {
  const [channel] = useState(() => new Channel(task, runJob));
  const content = JSON.stringify(input);
  useLayoutEffect(() => channel.request(JSON.parse(content) as Input), [channel, content]);
  useLayoutEffect(() => () => channel.stop(), [channel]);
  const state = useSyncExternalStore(channel.subscribe, () => channel.state);
  return { ...state, cancel: channel.cancel, retry: channel.retry };
}
