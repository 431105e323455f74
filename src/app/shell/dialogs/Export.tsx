import { useState, type ReactNode } from "react";
import { toFailure } from "../../../engine/model/errors.ts";
import { csvFile, download } from "../../export/download.ts";
import { toLatex } from "../../export/latex.ts";
import { pngFile, svgFile, toSvg } from "../../export/picture.ts";
import { useExportables, type Exportable } from "../../export/registry.ts";
import { useStore } from "../../state/store.ts";

interface Format {
  label: string;
  extension: string;
  suits(item: Exportable): boolean;
  write(item: Exportable): Promise<Blob> | Blob | string;
}

const isFigure = (item: Exportable): boolean => !item.shownRows;
const FORMATS: Format[] = [
  {
    label: "SVG",
    extension: "svg",
    suits: isFigure,
    write: (item) => svgFile(toSvg(item.element!, item.title, item.caption)),
  },
  {
    label: "PNG",
    extension: "png",
    suits: isFigure,
    write: (item) => pngFile(toSvg(item.element!, item.title, item.caption)),
  },
  {
    label: "CSV",
    extension: "csv",
    suits: () => true,
    write: (item) => csvFile(item.rows()),
  },
  {
    label: "LaTeX",
    extension: "tex",
    suits: (item) => !isFigure(item),
    write: (item) => toLatex(item.shownRows!(), `${item.title}. ${item.caption}`),
  },
];

export default function Export(): ReactNode {
  const subject = useStore((store) => store.dialog?.subject);
  const [problem, setProblem] = useState<string>();
  const items = Object.entries(useExportables()).filter(([id]) => id === (subject ?? id));
  const save = async (item: Exportable, { extension, write }: Format): Promise<void> => {
    try {
      download(item.title, extension, await write(item));
    } catch (error) {
      setProblem(`The export failed. ${toFailure(error).message}`);
    }
  };
  if (items.length === 0) return <p>There is no figure or table on this page to export.</p>;
  return (
    <>
      <ul className="listing">
        {items.map(([id, item]) => (
          <li key={id}>
            <span className="grow">
              {item.title}
              {!item.ready && <small>Not finished, so not yet for export.</small>}
            </span>
            {FORMATS.filter((format) => format.suits(item)).map((format) => (
              <button
                key={format.label}
                disabled={!item.ready}
                aria-label={`${item.title} as ${format.label}`}
                onClick={() => void save(item, format)}
              >
                {format.label}
              </button>
            ))}
          </li>
        ))}
      </ul>
      <p className="hint">
        Pictures have a light ground. Every export carries its error estimate or interval.
      </p>
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
    </>
  );
}
