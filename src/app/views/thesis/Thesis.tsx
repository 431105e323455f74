import type { ReactNode } from "react";
import { Segments, Select } from "../../ui/Choice.tsx";
import { setView, useOffers, useView } from "../../state/store.ts";
import { FIGURES, TOPIC_TITLES } from "./gallery/figures.ts";
import { Gallery } from "./gallery/Gallery.tsx";
import { LAYOUTS } from "./tables/layouts.ts";
import { Table } from "./tables/Table.tsx";
import "./thesis.css";

export default function Thesis(): ReactNode {
  const { thesis: part, topic, table: chosen } = useView();
  const table = Object.hasOwn(LAYOUTS, chosen) ? chosen : "3.1";
  return (
    <div className="page centred-page">
      <div className="group">
        {useOffers()("options") && (
          <div className="row wrap thesis-controls screen-only">
            <Segments
              label="Part of the thesis"
              value={part}
              options={{ figures: "Figures", tables: "Tables" }}
              onChange={(thesis) => setView({ thesis })}
            />
            {part === "figures" ? (
              <Select
                label="Topic"
                value={topic}
                options={TOPIC_TITLES}
                onChange={(topic) => setView({ topic })}
              />
            ) : (
              <Select
                label="Table"
                value={table}
                options={Object.entries(LAYOUTS).map(
                  ([id, { title }]) => [id, `${id}  ${title}`] as const,
                )}
                onChange={(table) => setView({ table })}
              />
            )}
          </div>
        )}
        <p className="hint">
          From Bora Kat,{" "}
          <cite>
            On the Service Models for Dynamic Scheduling of Multi-Class Base-Stock Controlled
            Systems
          </cite>
          , 2005. Every {part === "figures" ? "figure" : "cell"} is computed here and now.
          {part === "tables" && <span className="screen-only"> Click a cell to open it live.</span>}
        </p>
      </div>
      {part === "figures" ? (
        <Gallery key={topic} figures={FIGURES[topic]} />
      ) : (
        <Table key={table} table={table} />
      )}
    </div>
  );
}
