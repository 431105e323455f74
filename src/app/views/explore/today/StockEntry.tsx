/** Where today's stock is typed or pasted. */
import { useId, type ReactNode } from "react";
import type { Scenario } from "../../../../engine/scenario/index.ts";
import {
  loadTableReader,
  type StockChoices,
  type StockColumn,
  type StockRole,
} from "../../../../engine/tables/index.ts";
import { useVisitState } from "../../../state/visit-state.ts";
import { Select } from "../../../ui/Choice.tsx";
import { NumberField } from "../../../ui/NumberField.tsx";
import { namesOf } from "../../../words/describe.ts";
import { shorten } from "../../../words/format.ts";
import { checkNetStock, readStocks, type NetStocks, type StockReading } from "./read-stocks.ts";
import "./stock-entry.css";

interface Props {
  scenario: Scenario;
  stocks: NetStocks;
  onChange(stocks?: NetStocks): void;
}

interface Pasted extends Partial<StockReading> {
  choices?: StockChoices;
  /** The counts that this text was laid over, so that what was half typed leaves no trace. */
  before?: NetStocks;
}

const ROLES: Record<StockRole, string> = {
  name: "name",
  net: "net stock",
  onHand: "on hand",
  backorders: "backorders",
  unused: "unused",
};

/** The sample lines must leave room for their numbers. */
const SAMPLE_LENGTH = 22;
const VALUES_SHOWN = 3;

export function StockEntry({ scenario, stocks, onChange }: Props): ReactNode {
  const id = useId();
  const names = namesOf(scenario);
  const [text, setText] = useVisitState(`stock pasted for ${names.join()}`, "");
  const [pasted, setPasted] = useVisitState<Pasted>(`stock read for ${names.join()}`, {});
  const read = async (next: string, { choices, before = stocks }: Pasted): Promise<void> => {
    setText(next);
    try {
      const reader = await loadTableReader();
      if (next.trim() === "") return setPasted({});
      const reading = readStocks(reader, next, names, choices);
      setPasted({ ...reading, choices, before });
      // Deleting the text does not delete the counts that it gave.
      if (reading.stocks || next.length >= text.length)
        onChange(before.map((stock, i) => reading.stocks?.[i] ?? stock));
    } catch {
      setPasted({
        message: "The table reader could not be loaded. Reload the page, or type the counts below.",
      });
    }
  };
  const setStock = (i: number, stock: number | null): void => {
    onChange(stocks.with(i, stock));
    setPasted({ ...pasted, before: pasted.before?.with(i, stock) });
  };
  const clear = (): void => {
    setText("");
    setPasted({});
    onChange();
  };
  const isRefused = pasted.message !== undefined && !pasted.stocks;
  return (
    <section className="group stock-entry screen-only" aria-labelledby={`${id}title`}>
      <div className="row">
        <h2 id={`${id}title`} className="grow">
          Today's net stock
        </h2>
        <button disabled={stocks.every((stock) => stock === null) && !text} onClick={clear}>
          Clear
        </button>
      </div>
      <p className="hint">What is on the shelf, or minus the backorders if it is empty.</p>
      <textarea
        rows={3}
        wrap="off"
        aria-label="Paste today's stock"
        aria-invalid={isRefused || undefined}
        aria-describedby={id}
        placeholder={`Paste from a spreadsheet:\n${shorten(names[0], SAMPLE_LENGTH)}\t3\n${shorten(names[1], SAMPLE_LENGTH)}\t-2`}
        value={text}
        onChange={({ target: { value } }) =>
          void read(value, isOneKeyApart(value, text) ? pasted : {})
        }
      />
      <p id={id} className={isRefused ? "problem" : "hint"} role="status">
        {pasted.message}
      </p>
      {pasted.columns && (
        <Columns
          columns={pasted.columns}
          onChoose={(column, role) =>
            void read(text, { ...pasted, choices: withChoice(pasted.choices, column, role) })
          }
        />
      )}
      <div className="stock-fields">
        {names.map((name, i) => (
          <div key={i} className="field">
            <span className="caption">{name}</span>
            <NumberField
              signed
              label={`Net stock of ${name}`}
              value={stocks[i] ?? undefined}
              placeholder={String(scenario.classes[i].baseStock)}
              onChange={(stock) => setStock(i, checkNetStock(stock))}
              onClear={() => setStock(i, null)}
            />
          </div>
        ))}
      </div>
    </section>
  );
}

/** Whether one text is the other with a character added. */
function isOneKeyApart(a: string, b: string): boolean {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  const at = longer.split("").findIndex((character, k) => character !== shorter[k]);
  return longer.slice(0, at) + longer.slice(at + 1) === shorter;
}

/** One column gives the stock, one the backorders and one the names, so a choice displaces another. */
function withChoice(choices: StockChoices = {}, column: number, role: StockRole): StockChoices {
  const gives = (one: StockRole): StockRole => (one === "net" ? "onHand" : one);
  const kept = Object.entries(choices).filter(
    ([, other]) => other === "unused" || gives(other) !== gives(role),
  );
  return { ...Object.fromEntries(kept), [column]: role };
}

function Columns({
  columns,
  onChoose,
}: {
  columns: StockColumn[];
  onChoose(column: number, role: StockRole): void;
}): ReactNode {
  return (
    <ul className="stock-columns" aria-label="How each column was read">
      {columns
        .filter(({ sample }) => sample.length > 0)
        .map(({ index, title, sample, role }) => (
          <li key={index} data-unused={role === "unused"}>
            <span>
              <strong>{title}</strong>
              <small>{sample.slice(0, VALUES_SHOWN).join(" · ")}</small>
            </span>
            <Select
              bare
              label={`Read ${title} as`}
              value={role}
              options={ROLES}
              onChange={(chosen) => onChoose(index, chosen)}
            />
          </li>
        ))}
    </ul>
  );
}
