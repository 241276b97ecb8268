import type { ReactNode } from "react";
import { type Command, perform } from "../../base/commands/registry";
import { Button } from "../../base/ui/Button";
import { Tooltip } from "../../base/ui/Tooltip";

interface TextCommandButtonProps {
  command: Command;
  text: string;
  look?: "primary" | "quiet";
}

/** A command under a short name, such as a preset's. The tooltip has its title and its key. */
export function TextCommandButton({ command, text, look }: TextCommandButtonProps): ReactNode {
  return (
    <Tooltip label={command.title} keys={command.keys?.[0]}>
      <Button look={look} icon={command.icon} onClick={() => perform(command)}>
        {text}
      </Button>
    </Tooltip>
  );
}
