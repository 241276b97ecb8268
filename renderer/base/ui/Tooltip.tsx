import { Tooltip as Radix } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { describeKeys } from "../keyboard/keys";

interface TooltipProps {
  label: ReactNode;
  /** A shortcut such as "Mod+S". */
  keys?: string;
  side?: "top" | "right" | "bottom" | "left";
  children: ReactElement;
}

export function Tooltip({ label, keys, side = "bottom", children }: TooltipProps): ReactNode {
  return (
    <Radix.Root>
      <Radix.Trigger
        asChild
        // Focus that a dialog or a menu hands back after a click is no request for a tooltip.
        onFocus={(event) => event.currentTarget.matches(":focus-visible") || event.preventDefault()}
      >
        {children}
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="tooltip" side={side} sideOffset={6} collisionPadding={8}>
          <span>{label}</span>
          {keys && <kbd>{describeKeys(keys)}</kbd>}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
