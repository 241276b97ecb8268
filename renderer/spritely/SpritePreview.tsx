import { Pause, Play } from "lucide-react";
import { type ReactNode, useState } from "react";
import { CommandButton } from "../commands/CommandButton";
import { type Command, useCommands } from "../commands/registry";
import { Section } from "../drawing/Section";
import { flatFrame } from "../pictures/flatten";
import { GridPicture } from "../pictures/Picture";
import { usePlayback } from "../pixels/playback";
import { useGame } from "../project/game";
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
