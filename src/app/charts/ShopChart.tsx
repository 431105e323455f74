import { range } from "d3";
import type { CSSProperties, ReactNode } from "react";
import { clamp } from "../../engine/model/arithmetic.ts";
import { itemColor } from "./palette.ts";
import { Svg } from "./Svg.tsx";
import { fitName } from "./text.ts";
import { useSize } from "./use-size.ts";

export interface ShopState {
  orders: readonly number[];
  /** The item on the machine. */
  making?: number;
  /** The last event, if events are slow enough to follow. */
  last?: { index: number; kind: "met" | "backordered" | "made" };
}

interface Props extends ShopState {
  names: readonly string[];
  baseStocks: readonly number[];
  /** Counts events, so that each one is animated afresh. */
  beat: number;
}

const MOST_ROWS = 6;
const PITCH = 11;
const UNIT = 9;
const MACHINE = 54;
const WORDS = { met: "met", backordered: "backordered", made: "" };

/** Orders queue on the left, the machine is in the middle, and shelves and backorders are on the right. */
export function ShopChart({ names, baseStocks, orders, making, last, beat }: Props): ReactNode {
  const [ref, room] = useSize();
  const zoom = clamp(room.width / 290, 1, names.length > 3 ? 1.1 : 1.6);
  const width = room.width / zoom;
  const rows = Math.min(names.length, MOST_ROWS);
  const rowHeight = rows > 3 ? 36 : 46;
  const height = 22 + rows * rowHeight + (names.length > rows ? 16 : 0);
  const machineLeft = Math.round(0.33 * width);
  const shelfLeft = machineLeft + MACHINE + 12;
  const middle = 20 + (rows * rowHeight) / 2;
  const lineOf = (i: number): number => 20 + i * rowHeight + rowHeight - 15;
  const summary = names
    .slice(0, rows)
    .map((name, i) => `${name}: ${orders[i]} on order, net stock ${baseStocks[i] - orders[i]}`);

  const row = (i: number): ReactNode => {
    const [y, color, net] = [lineOf(i), itemColor(i), baseStocks[i] - orders[i]];
    const queueRoom = Math.floor((machineLeft - 8) / PITCH);
    const shelfRoom = Math.floor((width - shelfLeft) / PITCH);
    const slots = Math.min(baseStocks[i], shelfRoom);
    // A shelf too long to draw is drawn to scale.
    const filled = Math.ceil((Math.max(0, net) * slots) / (baseStocks[i] || 1));
    const event = last?.index === i ? last.kind : undefined;
    return (
      <g key={i}>
        <text className="key" y={y - 9}>
          {fitName(names[i], 12, machineLeft - 36)}
        </text>
        <text className="tick" x={machineLeft - 8} y={y - 9} textAnchor="end">
          {orders[i]}
        </text>
        {range(Math.min(orders[i], queueRoom)).map((k) => (
          <rect
            key={k}
            className="order"
            x={machineLeft - 8 - UNIT - k * PITCH}
            y={y - 3}
            width={UNIT}
            height={UNIT}
            stroke={color}
          />
        ))}
        <path className="axis" d={`M${shelfLeft - 1},${y + 8}h${slots * PITCH}`} />
        {range(slots).map((k) => (
          <rect
            key={k}
            x={shelfLeft + k * PITCH}
            y={y - 3}
            width={UNIT}
            height={UNIT}
            fill={k < filled ? color : "var(--rule)"}
            fillOpacity={k < filled ? 1 : 0.5}
          />
        ))}
        {range(Math.min(-net, shelfRoom)).map((k) => (
          <circle
            key={k}
            cx={shelfLeft + k * PITCH + UNIT / 2}
            cy={y + 1.5}
            r={4}
            fill="var(--loss)"
          />
        ))}
        <text className="tick" x={shelfLeft} y={y - 9}>
          {net < 0 ? `${-net} waiting` : `${net} in stock`}
        </text>
        {event && (
          <text
            key={beat}
            className={`event event-${event}`}
            x={width - 2}
            y={y - 9}
            textAnchor="end"
          >
            {WORDS[event]}
          </text>
        )}
        {event === "made" && (
          <rect
            key={`unit ${beat}`}
            className="moving"
            data-export="no"
            style={
              {
                "--from-x": `${-MACHINE / 2 - 16 - Math.max(0, filled - 1) * PITCH}px`,
                "--from-y": `${middle - y}px`,
              } as CSSProperties
            }
            x={shelfLeft + Math.max(0, filled - 1) * PITCH}
            y={y - 3}
            width={UNIT}
            height={UNIT}
            fill={color}
          />
        )}
      </g>
    );
  };

  return (
    <div ref={ref} className="shop">
      {width > 0 && (
        <Svg
          width={width}
          height={height}
          zoom={zoom}
          role="img"
          aria-label={`${summary.join(". ")}. The machine ${making === undefined ? "rests" : `makes ${names[making]}`}.`}
        >
          <g className="axis-title">
            <text x={machineLeft - 8} y={12} textAnchor="end">
              Orders
            </text>
            <text x={machineLeft + MACHINE / 2} y={12} textAnchor="middle">
              Machine
            </text>
            <text x={shelfLeft} y={12}>
              Shelves
            </text>
          </g>
          <rect
            className="machine"
            x={machineLeft}
            y={20}
            width={MACHINE}
            height={rows * rowHeight - 4}
            rx={6}
          />
          {making !== undefined && (
            <rect
              x={machineLeft + MACHINE / 2 - 9}
              y={middle - 20}
              width={18}
              height={18}
              rx={2}
              fill={itemColor(making)}
            />
          )}
          <text
            className="tick"
            x={machineLeft + MACHINE / 2}
            y={middle + (making === undefined ? 2 : 13)}
            textAnchor="middle"
          >
            {making === undefined ? "rests" : fitName(names[making], 11, MACHINE - 4)}
          </text>
          {range(rows).map(row)}
          {names.length > rows && (
            <text className="tick" y={height - 3}>
              and {names.length - rows} more items
            </text>
          )}
        </Svg>
      )}
    </div>
  );
}
