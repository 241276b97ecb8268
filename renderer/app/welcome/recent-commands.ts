import type { Command } from "../../base/commands/registry";
import { launch } from "../../base/host/launch";
import { useStudio } from "../../base/host/studio-info";
import { openProjectAt } from "./switching";

const submenu = "Open recent";
const MOST_SHOWN = 10;
const LONGEST_PLACE = 44;

const NONE: Command = {
  id: "recent.none",
  title: "No other projects",
  submenu,
  enabled: () => false,
  run() {},
};

/** Copies of one example have one title, so each is named with the end of its path. */
export function recentCommands(): Command[] {
  const others = useStudio.getState().recents.filter(({ root }) => root !== launch.project);
  const commands = others.slice(0, MOST_SHOWN).map(({ root, title }) => ({
    id: `recent.${root}`,
    title: `${title} – ${root.length > LONGEST_PLACE ? `…${root.slice(-LONGEST_PLACE)}` : root}`,
    submenu,
    run: () => openProjectAt(root),
  }));
  return commands.length > 0 ? commands : [NONE];
}
