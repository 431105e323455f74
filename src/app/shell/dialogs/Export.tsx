import { useState, type ReactNode } from "react";
import { toFailure } from "../../../engine/model/index.ts";
import { download } from "../../export/download.ts";
import { FORMATS, type Format } from "../../export/formats.ts";
import { useExportables, type Exportable } from "../../export/registry.ts";
import { useStore } from "../../state/store.ts";

export default function Export(): ReactNode {
  const subject = useStore((store) => store.dialog?.subject);
  const [problem, setProblem] = useState<string>();
  const figures = Object.entries(useExportables()).filter(([id]) => id === (subject ?? id));
  const save = async (figure: Exportable, { extension, write }: Format): Promise<void> => {
    try {
      download(figure.title, extension, await write(figure));
    } catch (error) {
      setProblem(`The export failed. ${toFailure(error).message}`);
    }
  };
  if (figures.length === 0) return <p>There is no figure or table on this page to export.</p>;
  return (
    <>
      <ul className="listing">
        {figures.map(([id, figure]) => (
          <li key={id}>
            <span className="grow">
              {figure.title}
              {!figure.ready && <small>Not finished, so not yet for export.</small>}
            </span>
            {FORMATS.filter((format) => format.suits(figure)).map((format) => (
              <button
                key={format.label}
                disabled={!figure.ready}
                aria-label={`${figure.title} as ${format.label}`}
                onClick={() => void save(figure, format)}
              >
                {format.label}
              </button>
            ))}
          </li>
        ))}
      </ul>
      <p className="hint">
        Pictures have a light ground. Every export carries its error estimate or interval, and any
        warnings.
      </p>
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
    </>
  );
}
