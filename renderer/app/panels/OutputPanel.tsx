import "./panels.css";
import { ListX } from "lucide-react";
import { Tabs } from "radix-ui";
import { type ReactNode, useMemo } from "react";
import { areaProps } from "../../base/keyboard/areas";
import { IconButton } from "../../base/ui/Button";
import { clearLog } from "../../model/log/log";
import { listProblems, useProblems } from "../../model/problems/problems";
import { type BottomPanel, showPanel, useWorkbench } from "../../model/tabs/store";
import { Inspector } from "../../preview/page/inspector/Inspector";
import { ConsoleLines } from "./ConsoleLines";
import { ProblemList } from "./ProblemList";

/** The console, the problems and the inspector, under the game. */
export function OutputPanel(): ReactNode {
  const panel = useWorkbench((workbench) => workbench.panel);
  const sources = useProblems();
  const problems = useMemo(() => listProblems(sources), [sources]);

  return (
    <Tabs.Root asChild value={panel} onValueChange={(value) => showPanel(value as BottomPanel)}>
      <section className="panel" {...areaProps("output")} aria-label="Output">
        <div className="bar output-bar">
          <Tabs.List className="output-tabs" aria-label="Output">
            <Tabs.Trigger value="console">Console</Tabs.Trigger>
            <Tabs.Trigger value="problems">
              Problems
              {problems.length > 0 && (
                <span className={`count ${problems[0].severity}`}>{problems.length}</span>
              )}
            </Tabs.Trigger>
            <Tabs.Trigger value="inspector">Inspector</Tabs.Trigger>
          </Tabs.List>
          {panel === "console" && <IconButton icon={ListX} label="Clear the console" onClick={clearLog} />}
        </div>
        <Tabs.Content value="console" className="output">
          <ConsoleLines />
        </Tabs.Content>
        <Tabs.Content value="problems" className="output">
          <ProblemList problems={problems} />
        </Tabs.Content>
        <Tabs.Content value="inspector" className="output">
          <Inspector />
        </Tabs.Content>
      </section>
    </Tabs.Root>
  );
}
