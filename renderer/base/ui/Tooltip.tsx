import { Tooltip as Radix } from "radix-ui";
import { createContext, type ReactElement, type ReactNode, useContext } from "react";
import { describeKeys } from "../keyboard/keys";

/** Where tooltips go, for controls that are rendered into another window. */
export const TooltipContainer = createContext<HTMLElement | undefined>(undefined);

interface TooltipProps {
  label: ReactNode;
  /** A shortcut such as "Mod+S". */
  keys?: string;
  side?: "top" | "right" | "bottom" | "left";
  children: ReactElement;
}

export function Tooltip({ label, keys, side = "bottom", children }: TooltipProps): ReactNode {
  const container = useContext(TooltipContainer);
  return (
    <Radix.Root>
      <Radix.Trigger
        asChild
        // Focus that a dialog or a menu hands back after a click is no request for a tooltip.
        onFocus={(event) => event.currentTarget.matches(":focus-visible") || event.preventDefault()}
      >
        {children}
      </Radix.Trigger>
      <Radix.Portal container={container}>
        <Radix.Content className="tooltip" side={side} sideOffset={6} collisionPadding={8}>
          <span>{label}</span>
          {keys && <kbd>{describeKeys(keys)}</kbd>}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
