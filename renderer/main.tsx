import "./base/ui/theme.css";
import "./base/ui/controls.css";
import "./base/ui/overlays.css";
import { Tooltip } from "radix-ui";
import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { WithManual } from "./app/manual/WithManual";
import { recentCommands } from "./app/welcome/recent-commands";
import { StartFailure } from "./app/welcome/StartFailure";
import { Welcome } from "./app/welcome/Welcome";
import { startWorkbench } from "./app/workbench/start";
import { STUDIO_COMMANDS } from "./app/workbench/studio-commands";
import { WithBareTitleBar } from "./app/workbench/TitleBar";
import { Workbench } from "./app/workbench/Workbench";
import { windowCommands } from "./app/workbench/window-commands";
import { followNativeMenu } from "./base/commands/native-menu";
import { registerCommands } from "./base/commands/registry";
import { listenForShortcuts } from "./base/commands/shortcuts";
import { launch } from "./base/host/launch";
import { loadStudioInfo, useStudio } from "./base/host/studio-info";
import { followOtherWindows } from "./base/preferences/other-windows";
import { adoptPreferences } from "./base/preferences/store";
import { followTheme } from "./base/preferences/theme";
import { guardDrafts } from "./base/ui/drafts";
import { Overlays } from "./base/ui/Overlays";
import { messageOf } from "./base/ui/toasts";
import { openProject } from "./model/following/open";
import { PlayView } from "./preview/page/PlayView";

/** Loads what the launch asks for, and gives the screen that shows it. */
async function start(): Promise<ReactNode> {
  await loadStudioInfo();
  adoptPreferences(useStudio.getState().preferences);
  followTheme();
  listenForShortcuts();
  guardDrafts();
  followNativeMenu();
  registerCommands(() => [...STUDIO_COMMANDS, ...recentCommands(), ...windowCommands()]);
  followOtherWindows();

  if (launch.view === "tile") {
    const { default: HexViewer } = await import("./editors/tile/HexViewer");
    return <HexViewer hex={launch.tile ?? ""} width={Number(launch.width) || undefined} />;
  }
  if (!launch.project)
    return (
      <WithBareTitleBar>
        <WithManual orientation="horizontal">
          <Welcome />
        </WithManual>
      </WithBareTitleBar>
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
start().then(show, (error) =>
  show(
    <WithBareTitleBar>
      <StartFailure message={messageOf(error)} />
    </WithBareTitleBar>,
  ),
);
