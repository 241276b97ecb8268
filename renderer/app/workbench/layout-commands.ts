import { PanelsLeftRight } from "lucide-react";
import type { Command } from "../../base/commands/registry";
import { setLayout, showEditors, useLayout } from "../../model/layout/store";
import { useWorkbench } from "../../model/tabs/store";
import { GAME_KEYS } from "../../preview/messages/game-keys";
import { returnToEditor } from "../../preview/page/place-commands";
import { useManual } from "../manual/store";

function toggleFolding(): void {
  const { isFolded, gamePlace } = useLayout.getState();
  const losesKeyboard = !isFolded && document.hasFocus() && document.activeElement?.closest("#tree, #side");
  if (losesKeyboard || gamePlace === "filling") returnToEditor();
  setLayout({ isFolded: !isFolded });
}

export const foldPanels: Command = {
  id: "view.foldPanels",
  title: "Fold the side panels",
  icon: PanelsLeftRight,
  keys: [GAME_KEYS.fold],
  context: "anywhere",
  checked: () => useLayout.getState().isFolded,
  run: toggleFolding,
};

/** Uncovers a file, the manual or the console whenever it is asked for. */
export function uncoverOnRequest(): void {
  useWorkbench.subscribe((now, before) => {
    const isPanelAskedFor = now.panelCalls !== before.panelCalls;
    const isFileAskedFor = now.active !== before.active || (now.reveal && now.reveal !== before.reveal);

    if (isPanelAskedFor || isFileAskedFor) showEditors();
    if (isPanelAskedFor) setLayout({ isFolded: false });
  });
  useManual.subscribe((now, before) => now.calls !== before.calls && showEditors());
}
