/** A student's work outlives a reload, and a painting or a rule also travels in the link. */
import { useEffect, type ReactNode } from "react";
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

const NOUNS = { lessonPainting: "painting", lessonRule: "formula" };
const asideSchema = z.array(z.unknown());
const NONE: unknown[] = [];

/** The versions of the student's own work that this visit has put in the browser's history. */
const ownVersions = new Set<string>();

/**
 * The student's work, or other work that the link holds. Back never undoes an edit, and an edit of
 * a link's work sets the student's own aside. The third value is a line that offers it back.
 */
export function useWork<Key extends keyof typeof NOUNS>(
  key: Key,
): [View[Key], (work: View[Key]) => void, ReactNode] {
  const linked = useStore(({ view }) => view[key]);
  const schema = viewSchema.shape[key] as unknown as z.ZodMiniType<View[Key]>;
  const [stored, store] = useStored<View[Key]>(key, schema, undefined);
  const [aside, setAside] = useStored(`${key} set aside`, asideSchema, NONE);
  const textOf = (work: unknown): string | undefined => JSON.stringify(schema.safeParse(work).data);
  const [own, inLink] = [textOf(stored), textOf(linked)];
  const isFromLink = inLink !== undefined && inLink !== own && !ownVersions.has(inLink);
  useEffect(() => {
    if (isFromLink || own === undefined) return;
    ownVersions.add(own);
    if (inLink !== own) setView({ [key]: stored });
  }, [key, isFromLink, own, inLink, stored]);
  const show = (work: View[Key]): void => {
    store(work);
    setView({ [key]: work });
  };
  const save = (work: View[Key]): void => {
    if (isFromLink && stored) setAside([...aside, stored]);
    show(work);
  };
  const switchToEarlier = (): void => {
    setAside([...aside.slice(1), ...(stored ? [stored] : [])]);
    show(schema.safeParse(aside[0]).data as View[Key]);
  };

  const noun = NOUNS[key];
  const offer = isFromLink
    ? stored && {
        text: `This ${noun} is from the link.`,
        action: "Show mine",
        run: () => show(stored),
      }
    : aside.length > 0 && {
        text: `Another ${noun} of yours is kept.`,
        action: "Switch to it",
        run: switchToEarlier,
      };
  const line = offer && (
    <p className="hint screen-only">
      {offer.text}{" "}
      <button className="link" onClick={offer.run}>
        {offer.action}
      </button>
    </p>
  );
  return [isFromLink ? linked : stored, save, line];
}
