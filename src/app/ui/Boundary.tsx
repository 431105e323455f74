import { Component, type ReactNode } from "react";
import { toFailure } from "../../engine/common/index.ts";
import { reloadKeepingWork } from "../state/address.ts";

/** Stands in for a part of the page that could not be loaded or drawn. */
export class Boundary extends Component<{ children: ReactNode }, { problem?: string }> {
  override state: { problem?: string } = {};

  static getDerivedStateFromError(error: unknown): { problem: string } {
    return { problem: toFailure(error).message };
  }

  override render(): ReactNode {
    if (this.state.problem === undefined) return this.props.children;
    return (
      <div className="empty" role="alert">
        <p>This part could not be shown. Your scenario is kept in the address.</p>
        <p className="hint">{this.state.problem}</p>
        <button onClick={reloadKeepingWork}>Reload</button>
      </div>
    );
  }
}
