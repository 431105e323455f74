import { create } from "zustand";

const useValues = create<Record<string, unknown>>(() => ({}));

/**
 * Like `useState`, but the value is kept under `key` for the rest of the visit, so that it is
 * still there after a look at another tab. It is for what does not belong in a link. To
 * keep a value over a reload, see `useStored`.
 */
export function useVisitState<T>(key: string, initial: T): [T, (value: T) => void] {
  const value = useValues((values) => values[key] as T | undefined);
  return [value ?? initial, (next) => useValues.setState({ [key]: next })];
}
