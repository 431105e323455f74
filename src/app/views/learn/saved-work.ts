/** A student's work outlives a reload, and a painting or a rule also travels in the link. */
import { useEffect } from "react";
import * as z from "zod/mini";
import { setView, useStore } from "../../state/store.ts";
import { useStored } from "../../state/stored.ts";
import { viewSchema, type View } from "../../state/view.ts";

type Guesses = Record<string, string | undefined>;

const guessesSchema = z.record(z.string(), z.optional(z.string()));
const NO_GUESSES: Guesses = {};

/** The answer that was chosen for each question, by the key of its place. */
export function useGuesses(): [Guesses, (guesses: Guesses) => void] {
  return useStored("lesson guesses", guessesSchema, NO_GUESSES);
}

/** The work in the link, or else that in this browser. Opening a link overwrites nothing. */
export function useWork<Key extends "lessonPainting" | "lessonRule">(
  key: Key,
): [View[Key], (work: View[Key]) => void] {
  const linked = useStore(({ view }) => view[key]);
  const schema = viewSchema.shape[key] as unknown as z.ZodMiniType<View[Key]>;
  const [stored, store] = useStored<View[Key]>(key, schema, undefined);
  useEffect(() => {
    if (linked === undefined) setView({ [key]: stored });
  }, [key, linked, stored]);
  const save = (work: View[Key]): void => {
    store(work);
    setView({ [key]: work });
  };
  return [linked ?? stored, save];
}
