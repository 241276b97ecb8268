import "./title-bar.css";
import { Download, Search } from "lucide-react";
import type { ReactNode } from "react";
import { MenuBar } from "../../base/commands/MenuBar";
import { runCommand } from "../../base/commands/registry";
import { useStudio } from "../../base/host/studio-info";
import { describeKeys } from "../../base/keyboard/keys";
import { Button } from "../../base/ui/Button";
import { count } from "../../base/ui/count";
import { useDrafts } from "../../base/ui/drafts";
import { Tooltip } from "../../base/ui/Tooltip";
import { useDocuments } from "../../model/documents/store";
import { useGame } from "../../model/game/game";

function SaveState(): ReactNode {
  const unsaved = useDocuments(
    ({ documents }) => [...documents.values()].filter(({ dirty }) => dirty).length,
  );
  const isTyping = useDrafts(({ drafts }) => drafts.length > 0);
  if (unsaved === 0 && !isTyping) return <span className="soft save-state">All saved</span>;

  return (
    <Tooltip label="Save all" keys="Mod+Shift+S">
      <Button look="quiet" onClick={() => runCommand("file.saveAll")}>
        <span className="unsaved-dot" />
        {unsaved === 0 ? "Unsaved value" : count(unsaved, "unsaved file")}
      </Button>
    </Tooltip>
  );
}

export function TitleBar(): ReactNode {
  const hasNativeMenus = useStudio((studio) => studio.hasNativeMenus);
  const title = useGame((game) => game.settings.title);

  return (
    <header className="title-bar">
      <title>{`${title} – Tortuga Studio`}</title>
      <div className="title-bar-side">
        <Tooltip label="Welcome screen">
          <button type="button" className="icon-button" onClick={() => runCommand("project.close")}>
            <img src="/icon.svg" alt="Welcome screen" width={16} height={16} className="logo" />
          </button>
        </Tooltip>
        {!hasNativeMenus && <MenuBar />}
      </div>
      <Tooltip label="Find a command or a file" keys="Mod+K">
        <button type="button" className="title-search" onClick={() => runCommand("studio.palette")}>
          <Search />
          <h1 className="ellipsis">{title}</h1>
          <kbd>{describeKeys("Mod+K")}</kbd>
        </button>
      </Tooltip>
      <div className="title-bar-side end">
        <SaveState />
        <Tooltip label="Make a file that anyone can play" keys="Mod+E">
          <Button look="primary" icon={Download} onClick={() => runCommand("project.export")}>
            Export
          </Button>
        </Tooltip>
      </div>
    </header>
  );
}

/** A screen without a project. In the Electron shell it still needs a bar to drag, with the menus. */
export function WithBareTitleBar({ children }: { children: ReactNode }): ReactNode {
  const hasNativeMenus = useStudio((studio) => studio.hasNativeMenus);
  if (!window.tortugaShell) return children;

  return (
    <div className="workbench">
      <header className="title-bar">
        <div className="title-bar-side">{!hasNativeMenus && <MenuBar />}</div>
      </header>
      <div className="under-title-bar">{children}</div>
    </div>
  );
}
