import { Pause, Play } from "lucide-react";
import { type ReactNode, useState } from "react";
import { CommandButton } from "../../base/commands/CommandButton";
import { type Command, useCommands } from "../../base/commands/registry";
import { useGame } from "../../model/game/game";
import { flatFrame } from "../../parts/pictures/flatten";
import { GridPicture } from "../../parts/pictures/Picture";
import { usePlayback } from "../../parts/pixels/playback";
import { Section } from "../../parts/sidebar/Section";
import type { SpriteSession } from "./sprite-session";

const ROOM = 168;

/** The animation, playing at the size that it has in the game's window. */
export function SpritePreview({ session: { sprite, cursor } }: { session: SpriteSession }): ReactNode {
  const scale = useGame((game) => game.settings.scale);
  const [playing, setPlaying] = useState(true);
  const { frames, mode } = sprite.animations[cursor.animation];
  const due = usePlayback(frames, mode, playing);

  const toggle: Command = {
    id: "animation.play",
    title: playing ? "Pause the animation" : "Play the animation",
    icon: playing ? Pause : Play,
    keys: ["P"],
    run: () => setPlaying(!playing),
  };
  useCommands([toggle]);

  const fit = Math.min(ROOM, scale * Math.max(sprite.width, sprite.height));
  return (
    <Section title="Preview" actions={<CommandButton small command={toggle} />}>
      <div className="picture-well checkered">
        <GridPicture grid={flatFrame(sprite, frames[playing ? due : cursor.frame])} fit={fit} />
      </div>
    </Section>
  );
}
