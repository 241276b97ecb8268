import { BrickWall, Focus, Monitor, Scaling } from "lucide-react";
import { LIMITS } from "../../../engine/formats/files/limits";
import type { Command } from "../../base/commands/registry";
import { askResize } from "../../parts/drawing/ResizeDialog";
import { anchoredBox } from "../../parts/grids/grids";
import { type MapSession, useMapOverlays } from "./map-session";
import { reframe, shiftMap } from "./reframing";

function overlay(
  name: "solid" | "screen" | "dimOthers",
  title: string,
  icon: Command["icon"],
  key: string,
): Command {
  return {
    id: `view.${name}`,
    title,
    icon,
    keys: [key],
    checked: () => useMapOverlays.getState()[name],
    run: () => useMapOverlays.setState((overlays) => ({ [name]: !overlays[name] })),
  };
}

export const OVERLAY_COMMANDS: Command[] = [
  overlay("solid", "Show solid tiles in red, one-way in yellow", BrickWall, "S"),
  overlay("screen", "Outline the screen", Monitor, "Shift+S"),
  overlay("dimOthers", "Dim the other layers", Focus, "D"),
];

export function mapCommands(session: MapSession): Command[] {
  const { map } = session;

  async function resize(): Promise<void> {
    const resizing = await askResize({
      title: "Resize the map",
      size: map,
      largest: LIMITS.mapSide,
      unit: "tiles",
    });
    if (!resizing || resizing.anchor === "stretch") return;

    const { anchor } = resizing;
    await reframe(session, "Resize", (size) => anchoredBox(size, resizing, anchor));
  }

  return [
    { id: "map.resize", title: "Resize the map…", icon: Scaling, keys: ["C"], run: resize },
    { id: "map.shift", title: "Shift the map…", run: () => shiftMap(session) },
    ...OVERLAY_COMMANDS,
    {
      id: "view.parallax",
      title: "Show parallax",
      checked: () => useMapOverlays.getState().parallax,
      run: () => useMapOverlays.setState(({ parallax }) => ({ parallax: !parallax })),
    },
  ];
}
