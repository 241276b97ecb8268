import "./ui/theme.css";
import "./ui/controls.css";
import "./ui/overlays.css";
import { Tooltip } from "radix-ui";
import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { followNativeMenu } from "./commands/native-menu";
import { registerCommands } from "./commands/registry";
import { listenForShortcuts } from "./commands/shortcuts";
import { launch } from "./host/launch";
import { loadStudioInfo, useStudio } from "./host/studio-info";
import { WithManual } from "./manual/WithManual";
import { adoptPreferences } from "./preferences/store";
import { followTheme } from "./preferences/theme";
import { PlayView } from "./preview/PlayView";
import { openProject } from "./project/open";
import { Overlays } from "./ui/Overlays";
import { messageOf } from "./ui/toasts";
import { StartFailure } from "./welcome/StartFailure";
import { Welcome } from "./welcome/Welcome";
import { startWorkbench } from "./workbench/start";
import { STUDIO_COMMANDS } from "./workbench/studio-commands";
import { Workbench } from "./workbench/Workbench";

/** Loads what the launch asks for, and gives the screen that shows it. */
async function start(): Promise<ReactNode> {
  await loadStudioInfo();
  adoptPreferences(useStudio.getState().preferences);
  followTheme();
  listenForShortcuts();
  followNativeMenu();
  registerCommands(() => STUDIO_COMMANDS);

  if (launch.view === "tile") {
    const { default: HexViewer } = await import("./tile-editor/HexViewer");
    return <HexViewer hex={launch.tile ?? ""} width={Number(launch.width) || undefined} />;
  }
  if (!launch.project)
    return (
      <WithManual orientation="horizontal">
        <Welcome />
      </WithManual>
    );

  await openProject(launch.project);
  if (launch.view === "play") return <PlayView />;

  await startWorkbench();
  return <Workbench />;
}

function show(screen: ReactNode): void {
  createRoot(document.getElementById("studio") as HTMLElement).render(
    <Tooltip.Provider delayDuration={450} disableHoverableContent>
      {screen}
      <Overlays />
    </Tooltip.Provider>,
  );
}

// An address pasted over this one differs only in its fragment, which loads nothing by itself.
addEventListener("hashchange", () => location.reload());

// Not awaited: what loads on demand waits for this module to end.
start().then(show, (error) => show(<StartFailure message={messageOf(error)} />));
