import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { useOneAtATime } from "./one-at-a-time";
import { Tooltip } from "./Tooltip";

interface ButtonProps extends ComponentProps<"button"> {
  look?: "primary" | "danger" | "quiet";
  icon?: LucideIcon;
}

export function Button({
  look,
  icon: Icon,
  className = "",
  children,
  onClick,
  ...rest
}: ButtonProps): ReactNode {
  const once = useOneAtATime();
  return (
    <button
      type="button"
      className={`button ${look ?? ""} ${className}`}
      onClick={(event) => once(event, () => onClick?.(event))}
      {...rest}
    >
      {Icon && <Icon />}
      {children}
    </button>
  );
}

export interface IconButtonProps extends ComponentProps<"button"> {
  icon: LucideIcon;
  /** The accessible name and the tooltip. */
  label: string;
  keys?: string;
  /** Makes it a toggle. */
  pressed?: boolean;
  small?: boolean;
  side?: "top" | "right" | "bottom" | "left";
}

export function IconButton(props: IconButtonProps): ReactNode {
  const { icon: Icon, label, keys, pressed, small, side, className = "", onClick, ...rest } = props;
  const once = useOneAtATime({ repeats: true });
  return (
    <Tooltip label={label} keys={keys} side={side}>
      <button
        type="button"
        className={`icon-button ${small ? "small" : ""} ${className}`}
        aria-label={label}
        aria-pressed={pressed}
        onClick={(event) => (pressed === undefined ? once(event, () => onClick?.(event)) : onClick?.(event))}
        {...rest}
      >
        <Icon />
      </button>
    </Tooltip>
  );
}
