import { LayoutDashboard } from "lucide-react";
import type { Command } from "../../base/commands/registry";
import { showDialog } from "../../base/ui/dialogs";
import { listingOf } from "../../model/game/start";
import { openFile } from "../../model/tabs/store";

export const showAllMaps: Command = {
  id: "view.allMaps",
  title: "Overview of all maps…",
  icon: LayoutDashboard,
  async run() {
    const { default: WorldOverview } = await import("./WorldOverview");
    void showDialog<string>((close) => <WorldOverview close={close} />).then((map) => {
      const listing = map !== undefined && listingOf(map);
      if (listing) openFile(listing.path);
    });
  },
};
