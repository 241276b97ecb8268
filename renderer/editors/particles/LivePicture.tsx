import { Contrast, Pause, Play, RotateCcw, ZoomIn, ZoomOut } from "lucide-react";
import { type PointerEvent, type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import type { Rgb } from "../../../engine/base/game-data";
import type { ParticlesDocument } from "../../../engine/formats/particles/documents";
import { spritesOf } from "../../../engine/kit/particles/stage";
import type { Point } from "../../../engine/math/vec";
import { counted } from "../../../engine/problems/wording";
import { CommandButton } from "../../base/commands/CommandButton";
import { type Command, useCommands } from "../../base/commands/registry";
import { useGame } from "../../model/game/game";
import { StagePlayer } from "./stage-player";

const LARGEST_ZOOM = 12;
/** About how many of the game's pixels show across the shorter side, until the zoom is chosen. */
const USUAL_SIDE = 120;

/** Colour 0, then a middling one and the lightest. */
function groundsIn(colors: readonly Rgb[]): number[] {
  const lightness = (index: number): number => colors[index].reduce((sum, channel) => sum + channel, 0);
  const sorted = [...colors.keys()].sort((first, second) => lightness(first) - lightness(second));
  return [...new Set([0, sorted[sorted.length >> 2], sorted[sorted.length >> 1], sorted[sorted.length - 1]])];
}

interface LivePictureProps {
  effect: ParticlesDocument;
  /** The effect starts again whenever this changes. */
  take: number;
}

/** The effect in a loop, drawn by the code that draws it in a game. */
export function LivePicture({ effect, take }: LivePictureProps): ReactNode {
  const { colors, assets, settings } = useGame();
  const box = useRef<HTMLButtonElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const tally = useRef<HTMLSpanElement>(null);
  const player = useRef<StagePlayer>(undefined);

  const [room, setRoom] = useState({ width: USUAL_SIDE, height: USUAL_SIDE });
  const [chosenZoom, setZoom] = useState<number>();
  const [groundTurn, setGroundTurn] = useState(0);
  const [isPlaying, setIsPlaying] = useState(true);

  const zoom = chosenZoom ?? Math.max(1, Math.round(Math.min(room.width, room.height) / USUAL_SIDE));
  const [width, height] = [room.width, room.height].map((side) => Math.max(1, Math.ceil(side / zoom)));
  const grounds = useMemo(() => groundsIn(colors), [colors]);
  const ground = grounds[groundTurn % grounds.length];

  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setRoom({ width: contentRect.width, height: contentRect.height }),
    );
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (!canvas.current) return;

    const sprites = spritesOf(effect, assets);
    const scenery = { effect, colors, sprites, width, height, format: settings.color };
    player.current ??= new StagePlayer(canvas.current, scenery, (count) => {
      const text = counted(count, "particle");
      if (tally.current && tally.current.textContent !== text) tally.current.textContent = text;
    });
    player.current.show(scenery, ground);
  }, [effect, colors, assets, settings.color, width, height, ground]);

  useEffect(() => player.current?.restart(), [take, effect.preview]);

  useEffect(() => {
    if (isPlaying) player.current?.play();
    return () => player.current?.pause();
  }, [isPlaying]);

  function restart(): void {
    player.current?.restart();
    setIsPlaying(true);
  }

  const commands: Command[] = [
    {
      id: "particles.restart",
      title: "Play the effect again",
      icon: RotateCcw,
      keys: ["Space"],
      run: restart,
    },
    {
      id: "particles.pause",
      title: isPlaying ? "Pause the effect" : "Go on with the effect",
      icon: isPlaying ? Pause : Play,
      keys: ["P"],
      run: () => setIsPlaying(!isPlaying),
    },
    {
      id: "particles.ground",
      title: "Next background",
      icon: Contrast,
      keys: ["B"],
      run: () => setGroundTurn(groundTurn + 1),
    },
    {
      id: "view.zoomOut",
      title: "Zoom out",
      icon: ZoomOut,
      keys: ["Mod+-", "Shift+Z"],
      enabled: () => zoom > 1,
      run: () => setZoom(zoom - 1),
    },
    {
      id: "view.zoomIn",
      title: "Zoom in",
      icon: ZoomIn,
      keys: ["Mod+Plus", "Mod+=", "Z"],
      enabled: () => zoom < LARGEST_ZOOM,
      run: () => setZoom(zoom + 1),
    },
  ];
  useCommands(commands);

  function placeOf({ clientX, clientY, currentTarget }: PointerEvent): Point {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { x: (clientX - left) / zoom, y: (clientY - top) / zoom };
  }

  function holdAt(place: Point | undefined): void {
    if (player.current) player.current.source = place;
  }

  function press(event: PointerEvent): void {
    if (event.button !== 0) return;

    event.currentTarget.setPointerCapture(event.pointerId);
    holdAt(placeOf(event));
    if (effect.preview === "burst") player.current?.burst(placeOf(event));
    setIsPlaying(true);
  }

  return (
    <div className="particle-picture">
      <button
        ref={box}
        type="button"
        className="particle-stage"
        aria-label="Live picture"
        title={effect.preview === "burst" ? "Click for a burst" : "Drag to move the stream"}
        onPointerDown={press}
        onPointerMove={(event) => player.current?.source && holdAt(placeOf(event))}
        onLostPointerCapture={() => holdAt(undefined)}
        onClick={({ detail }) => detail === 0 && restart()}
      >
        <canvas ref={canvas} style={{ width: width * zoom, height: height * zoom }} />
      </button>
      <div className="particle-transport">
        {commands.slice(0, 3).map((command) => (
          <CommandButton key={command.id} small command={command} />
        ))}
        <span ref={tally} className="soft spacer ellipsis" />
        <CommandButton small command={commands[3]} />
        <span className="soft">{zoom}×</span>
        <CommandButton small command={commands[4]} />
      </div>
    </div>
  );
}
