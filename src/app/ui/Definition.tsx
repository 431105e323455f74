import { Popover } from "radix-ui";
import type { ReactNode, RefObject } from "react";
import { GLOSSARY, type TermName } from "../words/glossary.ts";

interface Props {
  term: TermName;
  /** The button that opened it. */
  trigger: RefObject<HTMLButtonElement>;
  onClose(): void;
}

/** A term's entry in the glossary, beside that term. */
export default function Definition({ term, trigger, onClose }: Props): ReactNode {
  return (
    <Popover.Root open onOpenChange={onClose}>
      <Popover.Anchor virtualRef={trigger} />
      <Popover.Portal>
        <Popover.Content
          className="popover"
          aria-label={term}
          sideOffset={6}
          collisionPadding={12}
          onEscapeKeyDown={() => trigger.current.focus()}
          // A press on the trigger closes it by that button's own click, which would else reopen it.
          onInteractOutside={(event) =>
            trigger.current.contains(event.target as Node) && event.preventDefault()
          }
        >
          {GLOSSARY[term]}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
