/** Reads a table of items for the command, says how it was read, and puts questions as flags. */
import { ScenarioError, toFailure } from "../engine/common/index.ts";
import { formulaIn, inspectFormula } from "../engine/policies/index.ts";
import {
  costRatesOf,
  impliedServiceRate,
  inItemWords,
  loadOf,
  parseScenario,
  positiveCost,
  required,
} from "../engine/scenario/index.ts";
import {
  loadTableReader,
  type Field,
  type Reading,
  type Remedy,
  type TableOptions,
  type TableReader,
} from "../engine/tables/index.ts";
import { asUsage, numberOf, UsageError, type AnswerRequest } from "./arguments.ts";
import { flagFor } from "./flags.ts";
import type { Input } from "./input.ts";
import { withFlags } from "./overrides.ts";
import { warn } from "./terminal.ts";

/** A history may have hundreds of columns of one kind. */
const HEADINGS_LISTED = 12;

/** `content` is a table's text, or the bytes of a workbook. */
export async function readTableInput(
  content: string | Uint8Array,
  request: AnswerRequest,
): Promise<Input> {
  const reader = await loadTableReader();
  const options = tableOptions(reader, request);
  if (typeof content === "string" && request.values.sheet)
    warn("--sheet was not used: this is not a workbook.");
  const text =
    typeof content === "string" ? content : await sheetText(reader, content, options, request);
  const reading = reader.readTable(text, options);
  const { items, refusal, warnings } = reading;
  if (items && !options.loadIsGiven && items.classes[0].serviceRate === undefined) {
    throw new UsageError(
      "This table of items does not say how fast the machine is. Add --service-rate or --load.",
    );
  }
  for (const line of [...columnsInWords(reader, reading), ...reading.notes]) warn(line);
  if (refusal)
    throw new ScenarioError(refusal.field, refusal.message + advice(reader, refusal.remedies));
  if (reading.columns.some((column) => warnings.join().includes(reader.titleOf(column))))
    warn('To change how a column is read, add --column "HEADING=ROLE".');
  if (items && !options.loadIsGiven) {
    const load = loadOf({ ...items, serviceRate: impliedServiceRate(items.classes) });
    warn(`The table's production rates give a load of ${Number(load.toPrecision(4))}.`);
  }
  const fault = itemFault(items!, request);
  return { scenarios: [fault ?? items], warnings, isTable: true };
}

/** What the command would refuse in one item, in the table's words. It words any other fault itself. */
function itemFault(
  items: NonNullable<Reading["items"]>,
  request: AnswerRequest,
): ScenarioError | undefined {
  const { command } = request;
  try {
    const scenario = parseScenario(withFlags(items, request, true).scenario);
    if (command === "cost") costRatesOf(scenario);
    else if (command !== "plan") required(scenario, "baseStock");
    else scenario.classes.forEach((_, i) => positiveCost(scenario, i, minimizedCost(request)));
    return undefined;
  } catch (error) {
    const { field, message } = toFailure(error);
    const reworded = inItemWords(message, items.classes);
    return reworded === message ? undefined : new ScenarioError(field, reworded);
  }
}

function minimizedCost({ values }: AnswerRequest): "holdingCost" | "unitCost" {
  return values.minimize?.at(-1) === "holding" ? "holdingCost" : "unitCost";
}

function tableOptions(reader: TableReader, request: AnswerRequest): TableOptions {
  const { values, load, overrides } = request;
  const workingTime = Object.entries(reader.WORKING_TIME).map(([setting, { most }]) => {
    const figure = numberOf(values, flagFor(setting));
    if (figure !== undefined && !(figure > 0 && figure <= most))
      throw new UsageError(`--${flagFor(setting)} must be above 0 and at most ${most}.`);
    return [setting, figure];
  });
  return {
    ...Object.fromEntries(workingTime),
    ...fieldsUsed(request),
    columns: values.column?.map((text) => asUsage("--column: ", () => reader.parseChoice(text))),
    loadIsGiven: load !== undefined || "serviceRate" in overrides,
  };
}

function fieldsUsed(request: AnswerRequest): Pick<TableOptions, "needs" | "reports"> {
  const { command, weights, overrides, policies = [] } = request;
  const wider: Field[] = ["setupTime", "shortage", "orderSize", "minRun", "setupCost"];
  const machine: Field[] = "serviceRate" in overrides ? wider : ["serviceRate", ...wider];
  const weight: Field[] = weights ? [] : ["weight"];
  if (command === "cost")
    return { needs: [...machine, "holdingCost", "backorderCost"], reports: weight };
  const common = [...machine, ...weight, ...policies.flatMap(costsRead)];
  if (command !== "plan") return { needs: [...common, "baseStock"] };
  return { needs: [...common, minimizedCost(request)], reports: ["unitCost", "holdingCost"] };
}

/** The costs that a policy reads, if it is a formula. A policy that is at fault is refused later. */
function costsRead(policy: string): Field[] {
  const { variables } = inspectFormula(formulaIn(policy) ?? "");
  return [
    ...(variables.includes("h") ? ["holdingCost" as const] : []),
    ...(variables.includes("b") ? ["backorderCost" as const] : []),
  ];
}

async function sheetText(
  reader: TableReader,
  bytes: Uint8Array,
  options: TableOptions,
  { values }: AnswerRequest,
): Promise<string> {
  const all = await reader.readWorkbook(bytes);
  if (all.length === 0) throw new ScenarioError("", "The workbook is empty.");
  const wanted = values.sheet?.at(-1);
  const sheets =
    wanted === undefined
      ? reader.fittingSheets(all, options)
      : all.filter(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (sheets.length === 1) {
    if (all.length > 1) warn(`The sheet “${sheets[0].name}” was read.`);
    const hidden = all.filter(({ isHidden }) => isHidden && wanted === undefined);
    for (const { name } of hidden)
      warn(`A hidden sheet was passed over. To read it, add --sheet ${shellWord(name)}.`);
    sheets[0].notes.forEach((note) => warn(note));
    return sheets[0].text;
  }
  const flags = (sheets.length > 0 ? sheets : all).map(({ name }) => `--sheet ${shellWord(name)}`);
  const question =
    sheets.length > 0 || wanted === undefined
      ? "Which sheet holds the items?"
      : `No sheet with cells in it is named “${wanted}”.`;
  throw new ScenarioError("", `${question} Add ${flags.join(" or ")}.`);
}

/** Such as: Read “SKU” as name; “Units/week” as demand rate per week. */
function columnsInWords({ roleInWords, titleOf }: TableReader, { columns }: Reading): string[] {
  const titlesByRole = new Map<string, string[]>();
  for (const column of columns) {
    if (!column.heading && column.sample.length === 0) continue;
    const role = roleInWords(column);
    const title = titleOf(column) + (column.reason ? ` (${column.reason})` : "");
    titlesByRole.set(role, [...(titlesByRole.get(role) ?? []), title]);
  }
  const list = (titles: string[]): string =>
    titles.slice(0, HEADINGS_LISTED).join(", ") +
    (titles.length > HEADINGS_LISTED ? ` and ${titles.length - HEADINGS_LISTED} more` : "");
  const unused = titlesByRole.get("unused");
  titlesByRole.delete("unused");
  const used = [...titlesByRole].map(([role, titles]) => `${list(titles)} as ${role}`);
  return [
    ...(used.length > 0 ? [`Read ${used.join("; ")}.`] : []),
    ...(unused ? [`Columns not used: ${list(unused)}.`] : []),
  ];
}

function advice({ choiceInWords }: TableReader, remedies: readonly Remedy[]): string {
  if (remedies.length === 0) return "";
  const flags = remedies.map((remedy) =>
    "setting" in remedy
      ? `--${flagFor(remedy.setting)} N`
      : `--column ${shellWord(choiceInWords(remedy))}`,
  );
  return ` To settle it, add ${flags.join("setting" in remedies[0] ? " and " : " or ")}.`;
}

/** In double quotation marks, which every shell reads, unless those would let one expand the text. */
function shellWord(text: string): string {
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}
