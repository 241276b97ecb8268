import { Copy, Ellipsis, Pencil, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { AnimationMode } from "../../../engine/base/game-data";
import { DEFAULT_FRAME_DURATION, type SpriteAnimation } from "../../../engine/formats/document/documents";
import { CommandButton, menuAction } from "../../base/commands/CommandButton";
import { type Command, perform, useCommands } from "../../base/commands/registry";
import { IconButton } from "../../base/ui/Button";
import { count } from "../../base/ui/count";
import { Select } from "../../base/ui/Field";
import { ContextMenu, DropdownMenu } from "../../base/ui/Menu";
import { askText } from "../../base/ui/questions";
import { dragToReorder, reordered } from "../../base/ui/reorder";
import { freeName } from "../../model/project/names";
import { blankGrid } from "../../parts/grids/grids";
import { flatFrame } from "../../parts/pictures/flatten";
import { FrameStrip } from "../../parts/pixels/FrameStrip";
import { withAnimation } from "./sprite-edits";
import { cursors, editSprite, type SpriteSession, spriteReel } from "./sprite-session";

const MODES: { value: AnimationMode; label: string }[] = [
  { value: "loop", label: "Loop" },
  { value: "once", label: "Once" },
  { value: "pingpong", label: "Ping-pong" },
];

function setAnimations(
  session: SpriteSession,
  label: string,
  animations: SpriteAnimation[],
  animation: number,
): void {
  editSprite(session, label, { ...session.sprite, animations }, { animation, frame: 0 });
}

function animationCommands(session: SpriteSession): Command[] {
  const { sprite, cursor } = session;
  const { animations } = sprite;
  const current = animations[cursor.animation];
  const isFree = (name: string): boolean => animations.every((animation) => animation.name !== name);

  function askName(title: string, initial: string, confirm: string): Promise<string | undefined> {
    const complain = (name: string) =>
      isFree(name) || name === initial ? undefined : "Another animation has that name.";
    return askText({ title, label: "Name", initial, confirm, complain });
  }

  async function add(title: string, model: SpriteAnimation): Promise<void> {
    const name = await askName(title, freeName(model.name, isFree), "Create");
    if (name) setAnimations(session, title, [...animations, { ...model, name }], animations.length);
  }

  async function rename(): Promise<void> {
    const name = await askName("Rename animation", current.name, "Rename");
    if (name) editSprite(session, "Rename animation", withAnimation(sprite, cursor.animation, { name }));
  }

  const blankFrame = () => ({
    duration: DEFAULT_FRAME_DURATION,
    cels: sprite.layers.map(() => blankGrid(sprite)),
  });
  return [
    {
      id: "animation.add",
      title: "New animation…",
      icon: Plus,
      run: () => add("New animation", { name: "walk", mode: "loop", frames: [blankFrame()] }),
    },
    { id: "animation.rename", title: "Rename the animation…", icon: Pencil, run: rename },
    {
      id: "animation.duplicate",
      title: "Duplicate the animation…",
      icon: Copy,
      run: () => add("Duplicate animation", current),
    },
    {
      id: "animation.delete",
      title: "Delete the animation",
      icon: Trash2,
      enabled: () => animations.length > 1,
      run: () =>
        setAnimations(
          session,
          "Delete animation",
          animations.toSpliced(cursor.animation, 1),
          Math.max(0, cursor.animation - 1),
        ),
    },
  ];
}

/** The sprite's animations, and the frames of the chosen one. */
export function Timeline({ session }: { session: SpriteSession }): ReactNode {
  const { path, sprite, cursor } = session;
  const { animations } = sprite;
  const commands = animationCommands(session);
  useCommands(commands);

  const choose = (animation: number): void => cursors.set(path, { animation, frame: 0 });
  const move = (from: number, to: number): void =>
    setAnimations(session, "Move animation", reordered(animations, from, to), to);

  return (
    <div className="timeline">
      <section className="animations" aria-label="Animations">
        <header>
          <h2 className="heading spacer">Animations</h2>
          <CommandButton small side="top" command={commands[0]} />
          <DropdownMenu entries={() => commands.slice(1).map(menuAction)}>
            <IconButton small side="top" icon={Ellipsis} label="More for this animation" />
          </DropdownMenu>
        </header>
        <ContextMenu entries={() => commands.map(menuAction)}>
          <div className="animation-list">
            {animations.map(({ name, frames }, index) => (
              <button
                key={name}
                type="button"
                className="list-row"
                aria-current={index === cursor.animation}
                onClick={() => choose(index)}
                onContextMenu={() => choose(index)}
                onDoubleClick={() => perform(commands[1])}
                {...dragToReorder("animation", index, move)}
              >
                <span className="ellipsis spacer">{name}</span>
                <span className="soft" title={count(frames.length, "frame")}>
                  {frames.length}
                </span>
              </button>
            ))}
          </div>
        </ContextMenu>
      </section>
      <FrameStrip reel={spriteReel(session)} pictureOf={(frame) => flatFrame(sprite, frame)}>
        <Select
          aria-label="How the animation repeats"
          value={animations[cursor.animation].mode}
          options={MODES}
          onChange={(mode) =>
            editSprite(session, "Set repeat", withAnimation(sprite, cursor.animation, { mode }))
          }
        />
        <span className="bar-divider" />
      </FrameStrip>
    </div>
  );
}
