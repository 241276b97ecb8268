import { Fragment, type ReactNode } from "react";
import { CommandButton } from "../../base/commands/CommandButton";
import { type Command, useCommands } from "../../base/commands/registry";
import { focusByArrows } from "../../base/ui/arrow-focus";
import { desks, type Paper } from "./paper";
import { FAMILY_TOOLS, type ToolId, toolEntry } from "./tools/toolbox";

function toolCommand(path: string, tool: ToolId): Command {
  const { title, icon, key } = toolEntry(tool);
  return {
    id: `tool.${tool}`,
    title,
    icon,
    keys: [key],
    checked: () => desks.get(path).tool === tool,
    run: () => desks.set(path, { tool }),
  };
}

export function ToolRail({ paper: { path, family } }: { paper: Paper }): ReactNode {
  desks.use(path);
  const groups = FAMILY_TOOLS[family].map((tools) => tools.map((tool) => toolCommand(path, tool)));
  useCommands(groups.flat());

  return (
    <div
      className="tool-rail"
      role="toolbar"
      aria-label="Tools"
      aria-orientation="vertical"
      onKeyDown={focusByArrows}
    >
      {groups.map((group, index) => (
        <Fragment key={group[0].id}>
          {index > 0 && <span className="tool-rail-divider" />}
          {group.map((command) => (
            <CommandButton key={command.id} command={command} side="right" />
          ))}
        </Fragment>
      ))}
    </div>
  );
}
