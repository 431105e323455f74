/** What the reader could not settle alone, with the means to settle it. */
import type { ReactNode } from "react";
import type { Reading, TableReader, WorkingTime } from "../../../../engine/tables/index.ts";
import { Field } from "../../../ui/NumberField.tsx";
import { chooseColumn, useIncoming } from "../../incoming.ts";

export function Refusal({
  reader,
  refusal,
}: {
  reader: TableReader;
  refusal: Reading["refusal"];
}): ReactNode {
  if (!refusal) return null;
  const choices = refusal.remedies.filter((remedy) => "role" in remedy);
  return (
    <>
      <p className="problem" role="alert">
        {refusal.message}
      </p>
      <div className="row wrap import-answers">
        {choices.map((choice) => (
          <button key={reader.choiceInWords(choice)} onClick={() => chooseColumn(choice)}>
            {choice.heading}: {reader.roleInWords(choice)}
          </button>
        ))}
      </div>
    </>
  );
}

export function WorkingTimeFields({
  reader,
  settings,
}: {
  reader: TableReader;
  settings: Reading["workingTime"];
}): ReactNode {
  const { workingTime } = useIncoming();
  const set = (setting: keyof WorkingTime, figure?: number): void =>
    useIncoming.setState({ workingTime: { ...workingTime, [setting]: figure } });
  if (settings.length === 0) return null;
  return (
    <div className="row wrap import-working-time">
      {settings.map((setting) => {
        const { label, most } = reader.WORKING_TIME[setting];
        return (
          <Field
            key={setting}
            label={label.replace(/^./, (letter) => letter.toUpperCase())}
            value={workingTime[setting]}
            onClear={() => set(setting)}
            onChange={(figure) => {
              if (!(figure > 0 && figure <= most))
                throw new RangeError(`This must be above 0 and at most ${most}.`);
              set(setting, figure);
            }}
          />
        );
      })}
    </div>
  );
}
