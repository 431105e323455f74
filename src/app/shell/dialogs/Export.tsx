import { useState, type ReactNode } from "react";
import { toFailure } from "../../../engine/common/index.ts";
import { download } from "../../export/download.ts";
import { FORMATS } from "../../export/formats.ts";
import { inPageOrder, useExportables, useRunningWork } from "../../export/registry.ts";
import { standInWarning } from "../../state/planned-stocks.ts";
import { useStore } from "../../state/store.ts";
import { useTableWarnings } from "../../state/table-warnings.ts";
import { hasOwnSystems } from "../../state/view.ts";
import { counted } from "../../words/format.ts";

export default function Export(): ReactNode {
  const subject = useStore((store) => store.dialog?.subject);
  const tab = useStore((store) => store.view.tab);
  const working = useRunningWork((count) => count > 0);
  const [problem, setProblem] = useState<string>();
  const [packing, setPacking] = useState(false);
  const tableWarnings = useTableWarnings();
  const aboutStocks = useStore(standInWarning);
  const itemWarnings = useStore(({ view }) => hasOwnSystems(view))
    ? []
    : tableWarnings.concat(aboutStocks ?? []);
  const figures = inPageOrder(useExportables())
    .filter(([id]) => id === (subject ?? id))
    .map(([id, figure]) => [id, { ...figure, itemWarnings }] as const);
  const finished = figures.flatMap(([, figure]) => (figure.ready ? figure : []));

  const save = async (
    title: string,
    extension: string,
    write: () => Promise<Blob> | Blob | string,
  ): Promise<void> => {
    setProblem(undefined);
    try {
      download(title, extension, await write());
    } catch (error) {
      setProblem(`The export failed. ${toFailure(error).message}`);
    }
  };
  const saveAll = async (): Promise<void> => {
    setPacking(true);
    await save(tab, "zip", async () => (await import("../../export/archive.ts")).zipOf(finished));
    setPacking(false);
  };
  const progress = (): string => {
    if (working) return "Waiting for the page to be computed…";
    if (packing) return "Packing…";
    if (figures.length === 0) return "There is no figure or table on this page to export.";
    const unfinished = figures.length - finished.length;
    return unfinished > 0
      ? `The zip leaves out ${counted(unfinished, "unfinished figure")}.`
      : "One zip holds them all, in every format.";
  };

  return (
    <>
      {subject === undefined && (
        <div className="row wrap">
          <button
            className="primary"
            disabled={working || packing || finished.length === 0}
            onClick={() => void saveAll()}
          >
            Export all
          </button>
          <button disabled={working} onClick={() => print()}>
            Print…
          </button>
          <span className="hint" role="status">
            {progress()}
          </span>
        </div>
      )}
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      <ul className="listing">
        {figures.map(([id, figure]) => (
          <li key={id}>
            <span className="grow">
              {figure.title}
              {!figure.ready && <small>Not finished, so not yet for export.</small>}
            </span>
            {FORMATS.filter((format) => format.suits(figure)).map(({ label, extension, write }) => (
              <button
                key={label}
                disabled={!figure.ready}
                aria-label={`${figure.title} as ${label}`}
                onClick={() => void save(figure.title, extension, () => write(figure))}
              >
                {label}
              </button>
            ))}
          </li>
        ))}
      </ul>
      <p className="hint">
        {figures.some(([, figure]) => !figure.shownRows) && "Pictures have a light ground. "}Every
        export carries its error estimate or interval, and any warnings.
      </p>
    </>
  );
}
