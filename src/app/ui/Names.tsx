/** Names with the marks by which they are known in every chart. */
import type { ReactNode } from "react";
import type { Policy } from "../../engine/policies/index.ts";
import { itemColor, policyLook } from "../charts/palette.ts";
import { policyLabel } from "../words/describe.ts";
import type { Column } from "./DataTable.tsx";

export function PolicyTag({ policy }: { policy: Policy }): ReactNode {
  const { color, marker } = policyLook(policy);
  return (
    <span className="tag">
      <svg viewBox="-6 -6 12 12" aria-hidden>
        <path d={marker} fill={color} />
      </svg>
      <span>{policyLabel(policy)}</span>
    </span>
  );
}

export const POLICY_COLUMN: Column<{ policy: Policy }> = {
  title: "Policy",
  value: ({ policy }) => policyLabel(policy),
  text: ({ policy }) => policyLabel(policy),
  render: ({ policy }) => <PolicyTag policy={policy} />,
};

export function ItemTag({ index, children }: { index: number; children?: ReactNode }): ReactNode {
  return (
    <span className="tag">
      <svg viewBox="0 0 12 12" aria-hidden>
        <rect x={1} y={1} width={10} height={10} rx={2} fill={itemColor(index)} />
      </svg>
      {children && <span>{children}</span>}
    </span>
  );
}
