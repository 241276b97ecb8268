import type { ReactNode } from "react";
import { nameOf } from "../../../engine/formats/files/project-paths";
import { settingKeysOf } from "../../../engine/formats/wad/asset-settings";
import { setWadAssetSettings } from "../../../engine/formats/wad/wad-edit";
import { Button } from "../../base/ui/Button";
import { Banner } from "../../base/ui/Notices";
import { askChoice } from "../../base/ui/questions";
import { reportFailure } from "../../base/ui/toasts";
import { addToWad, changeWad } from "../../model/changes/operations";
import { useGame } from "../../model/game/game";
import { useProject } from "../../model/project/store";
import { mainPalette } from "./game-changes";

async function makeMainPalette(path: string): Promise<void> {
  const present = mainPalette()?.path;
  const answer = await askChoice({
    title: "Change the game's palette?",
    message: `All the game's art will show in the colours of ${nameOf(path)}${present ? `, and the game stops using ${nameOf(present)}` : ""}.`,
    confirm: "Use this palette",
  });
  if (answer) await addToWad({ kind: "palette", name: "main", path });
}

/** The choices for a paletted picture whose palette is not the game's. */
export function ColorsBanner({ path }: { path: string }): ReactNode {
  const isRgba = useGame((game) => game.settings.color === "rgba");
  const listings = useProject((project) => project.assets).filter(
    (asset) => asset.path === path && settingKeysOf(asset.kind).includes("colors"),
  );
  const isOwn = listings.length > 0 && listings.every(({ settings }) => settings?.colors);

  function toggle(): Promise<void> {
    const settings = isOwn ? {} : ({ colors: "own" } as const);
    return changeWad((wad) =>
      listings.reduce((text, { kind, name }) => setWadAssetSettings(text, kind, name, settings), wad),
    );
  }

  const own = isRgba
    ? "It keeps its own colours, which are not the game's."
    : "It keeps its own colours, and shows in the nearest that the game has.";
  return (
    <Banner
      tone={isOwn ? "info" : "warning"}
      message={isOwn ? own : "It keeps its palette indices, and the game has other colours for them."}
    >
      {listings.length > 0 && (
        <Button onClick={() => toggle().catch(reportFailure)}>
          {isOwn ? "Keep its indices" : "Keep its own colours"}
        </Button>
      )}
      <Button onClick={() => makeMainPalette(path).catch(reportFailure)}>
        Use its palette for the game…
      </Button>
    </Banner>
  );
}
