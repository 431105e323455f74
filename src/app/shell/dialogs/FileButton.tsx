import type { ChangeEvent, ReactNode } from "react";
import { openFile } from "../open-file.ts";

export function FileButton({ children }: { children: ReactNode }): ReactNode {
  const onChange = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    const file = target.files?.[0];
    // Cleared, so that choosing the same file again is a change.
    if (file) void openFile(file).then(() => (target.value = ""));
  };
  return (
    <label className="button">
      <input type="file" className="unseen" onChange={onChange} />
      {children}
    </label>
  );
}
