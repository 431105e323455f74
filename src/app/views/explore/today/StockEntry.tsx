/** Where today's stock is typed or pasted. */
import { useId, type ReactNode } from "react";
import { toFailure, type Scenario } from "../../../../engine/model/index.ts";
import { NumberField } from "../../../controls/NumberField.tsx";
import { useVisitState } from "../../../state/visit-state.ts";
import { namesOf } from "../../../words/describe.ts";
import { shorten } from "../../../words/format.ts";
import { checkNetStock, readStocks, type NetStocks } from "./read-stocks.ts";

interface Props {
  scenario: Scenario;
  stocks: NetStocks;
  onChange(stocks?: NetStocks): void;
}

interface Pasted {
  text: string;
  note?: string;
  problem?: string;
}

/** The sample lines must leave room for their numbers. */
const SAMPLE_LENGTH = 22;

export function StockEntry({ scenario, stocks, onChange }: Props): ReactNode {
  const id = useId();
  const names = namesOf(scenario);
  const [pasted, setPasted] = useVisitState<Pasted>(`stock pasted for ${names.join()}`, {
    text: "",
  });
  const read = (text: string): void => {
    if (text.trim() === "") return setPasted({ text });
    try {
      const { stocks: next, note } = readStocks(text, names);
      onChange(next);
      setPasted({ text, note });
    } catch (error) {
      setPasted({ text, problem: toFailure(error).message });
    }
  };
  const clear = (): void => {
    setPasted({ text: "" });
    onChange();
  };
  return (
    <section className="group stock-entry screen-only" aria-labelledby={`${id}title`}>
      <div className="row">
        <h2 id={`${id}title`} className="grow">
          Today's net stock
        </h2>
        <button disabled={stocks.every((stock) => stock === null) && !pasted.text} onClick={clear}>
          Clear
        </button>
      </div>
      <p className="hint">What is on the shelf, or minus the backorders if it is empty.</p>
      <textarea
        rows={3}
        wrap="off"
        aria-label="Paste today's stock"
        aria-invalid={pasted.problem ? true : undefined}
        aria-describedby={id}
        placeholder={`Paste from a spreadsheet:\n${shorten(names[0], SAMPLE_LENGTH)}\t3\n${shorten(names[1], SAMPLE_LENGTH)}\t-2`}
        value={pasted.text}
        onChange={(event) => read(event.target.value)}
      />
      <p id={id} className={pasted.problem ? "problem" : "hint"} role="status">
        {pasted.problem ?? pasted.note}
      </p>
      <div className="stock-fields">
        {names.map((name, i) => (
          <div key={i} className="field">
            <span className="caption">{name}</span>
            <NumberField
              signed
              label={`Net stock of ${name}`}
              value={stocks[i] ?? undefined}
              placeholder={String(scenario.classes[i].baseStock)}
              onChange={(stock) => onChange(stocks.with(i, checkNetStock(stock)))}
              onClear={() => onChange(stocks.with(i, null))}
            />
          </div>
        ))}
      </div>
    </section>
  );
}
