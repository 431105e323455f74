import { Popover } from "radix-ui";
import { memo, type ReactNode } from "react";
import { GLOSSARY, type TermName } from "../words/glossary.ts";

/** A term that explains itself when pressed. */
export const Term = memo(function Term({
  of,
  children,
}: {
  of: TermName;
  children?: ReactNode;
}): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger className="term">{children ?? of}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="popover" aria-label={of} sideOffset={6} collisionPadding={12}>
          {GLOSSARY[of]}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
});
