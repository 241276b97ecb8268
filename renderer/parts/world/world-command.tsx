import { LayoutDashboard } from "lucide-react";
import type { Command } from "../../base/commands/registry";
import { showDialog } from "../../base/ui/dialogs";
import { openMap } from "./open-map";

export const showAllMaps: Command = {
  id: "view.allMaps",
  title: "Overview of all maps…",
  icon: LayoutDashboard,
  async run() {
    const { default: WorldOverview } = await import("./WorldOverview");
    void showDialog<string>((close) => <WorldOverview close={close} />).then((map) => {
      if (map !== undefined) openMap(map);
    });
  },
};
