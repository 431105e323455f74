/** A marked class: its standings with their flags, and its summed mistakes. */
import type { Assignment } from "./assignment.ts";
import type { StudentAnswer } from "./hand-in.ts";
import type { Loss, Mark, Marked } from "./marks.ts";
import type { Pile, Received, SetAside } from "./pile.ts";
import { nameKey, variantFor } from "./variants.ts";

export interface Standing {
  /** Scores within their error of each other share a place. Absent if there is no score. */
  place?: number;
  name: string;
  source: string;
  variant: number;
  answer: StudentAnswer;
  mark: Mark;
  /** Whole sentences. */
  flags: string[];
}

export interface ClassReport {
  assignment: Assignment;
  /** Best first. */
  standings: Standing[];
  setAside: SetAside[];
}

/** A flag names so many students, and counts the rest. */
const MOST_NAMED = 3;

/** `marks` go with the pile's hand-ins, in their order. */
export function reportOf(
  assignment: Assignment,
  pile: Pile,
  marks: readonly Marked[],
): ClassReport {
  const setAside = [...pile.setAside];
  const flagsOf = flagger(pile.received);
  const standings = pile.received.flatMap(({ source, handIn: { name, answer } }, k): Standing[] => {
    const mark = marks[k];
    if ("error" in mark) {
      setAside.push({ source, name, flag: "damaged", reason: mark.error.message });
      return [];
    }
    const flags = [...(mark.score === undefined ? ["Misses the target."] : []), ...flagsOf(k)];
    return [{ name, source, variant: variantFor(assignment, name), answer, mark, flags }];
  });
  const scoreOf = ({ mark }: Standing): number => mark.score ?? Number.MAX_VALUE;
  standings.sort((a, b) => scoreOf(a) - scoreOf(b) || a.name.localeCompare(b.name, "en"));
  for (const own of standings) {
    if (own.mark.score === undefined) continue;
    const isLevel = (other: Standing): boolean =>
      scoreOf(own) - scoreOf(other) <= own.mark.scoreError + other.mark.scoreError;
    own.place = 1 + standings.findIndex(isLevel);
  }
  return { assignment, standings, setAside };
}

/** Gives the flags of the hand-in at a place in the list. */
function flagger(received: readonly Received[]): (place: number) => string[] {
  const students = received.map(({ handIn }) => nameKey(handIn.name));
  const answers = received.map(({ handIn }) => answerKey(handIn.answer));
  return (place) => {
    const repeats = students.filter((student) => student === students[place]).length;
    const sameAnswer = received
      .filter(
        (_, k) => answers[k] && answers[k] === answers[place] && students[k] !== students[place],
      )
      .map(({ handIn }) => handIn.name);
    return [
      ...(repeats > 1 ? [`Repeated name: ${repeats} hand-ins.`] : []),
      ...(sameAnswer.length > 0 ? [`Identical to ${someOf([...new Set(sameAnswer)])}.`] : []),
    ];
  };
}

/** Equal for answers that differ only in form. Stocks have none, as right ones agree by nature. */
function answerKey(answer: StudentAnswer): string | undefined {
  if ("baseStocks" in answer) return undefined;
  if ("moves" in answer) return answer.moves;
  if ("painted" in answer) return JSON.stringify(answer.painted.map(String).sort());
  const parameters = Object.entries(answer.parameters ?? {}).sort();
  return JSON.stringify([answer.index.replace(/\s/g, ""), parameters]);
}

function someOf(names: readonly string[]): string {
  const rest = names.length - MOST_NAMED;
  const listed = [...names.slice(0, MOST_NAMED), ...(rest > 0 ? [`${rest} more`] : [])];
  return new Intl.ListFormat("en-GB").format(listed);
}

/** One entry a state, dearest first. */
export function sumLosses(losses: readonly Loss[]): Loss[] {
  const byState = new Map<string, Loss>();
  for (const { orders, cost } of losses)
    byState.set(orders.join(), { orders, cost: cost + (byState.get(orders.join())?.cost ?? 0) });
  return [...byState.values()].sort((a, b) => b.cost - a.cost);
}
