import { Circle } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton, type IconButtonProps } from "../ui/Button";
import type { MenuAction } from "../ui/Menu";
import { type Command, isEnabled, perform } from "./registry";

/** The command as a row of a menu. */
export function menuAction(command: Command): MenuAction {
  return {
    label: command.title,
    icon: command.icon,
    keys: command.keys?.[0],
    disabled: !isEnabled(command),
    checked: command.checked?.(),
    run: () => perform(command),
  };
}

/** The command as a button, with its shortcut in the tooltip. Its parent renders it again when its state changes. */
export function CommandButton({
  command,
  ...rest
}: { command: Command } & Partial<IconButtonProps>): ReactNode {
  return (
    <IconButton
      icon={command.icon ?? Circle}
      label={command.title}
      keys={command.keys?.[0]}
      pressed={command.checked?.()}
      disabled={!isEnabled(command)}
      onClick={() => perform(command)}
      {...rest}
    />
  );
}
