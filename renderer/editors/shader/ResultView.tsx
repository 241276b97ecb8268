import { Download, Pause, Play, RotateCcw } from "lucide-react";
import { type PointerEvent, type ReactNode, useEffect, useRef, useState } from "react";
import type { PictureData } from "../../../engine/base/game-data";
import { isSupplied, type PlaygroundFrame } from "../../../engine/console/shader-playground";
import { stemOf } from "../../../engine/formats/files/project-paths";
import { encodePng } from "../../../engine/formats/writers/png";
import { FrameRate } from "../../../engine/web/frame-rate";
import { CommandButton } from "../../base/commands/CommandButton";
import { type Command, useCommands } from "../../base/commands/registry";
import { download } from "../../base/ui/download";
import { Painter } from "./painter";
import { playgrounds, valueOfUniform } from "./settings";
import type { DrawRequest } from "./worker";

type Pointer = Pick<PlaygroundFrame, "cursor" | "buttons">;

/** The seconds that have passed while it was not paused. */
function useTime(path: string, isMoving: boolean): number {
  const { time } = playgrounds.use(path);
  const [elapsed, setElapsed] = useState(0);

  useEffect(() => {
    if (!isMoving) return;
    const [start, before] = [performance.now(), time];
    let request = requestAnimationFrame(function tick() {
      setElapsed((performance.now() - start) / 1000);
      request = requestAnimationFrame(tick);
    });
    return () => {
      cancelAnimationFrame(request);
      setElapsed(0);
      if (playgrounds.get(path).time === before)
        playgrounds.set(path, { time: before + (performance.now() - start) / 1000 });
    };
  }, [path, isMoving, time]);
  return time + elapsed;
}

function pointerOf({ clientX, clientY, buttons, currentTarget }: PointerEvent): Pointer {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  const part = (value: number): number => Math.min(Math.max(value, 0), 1);
  return {
    cursor: [part((clientX - left) / width), part((clientY - top) / height)],
    buttons: ((buttons & 1) << 1) | ((buttons & 2) >> 1),
  };
}

export function ResultView({
  path,
  scene,
}: {
  path: string;
  scene: NonNullable<DrawRequest["scene"]>;
}): ReactNode {
  const settings = playgrounds.use(path);
  const { width, height, background, isPaused } = settings;
  const supplied = scene.shader.uniforms.filter(isSupplied).map(({ name }) => name);
  const isMoving = !isPaused && supplied.includes("Time");
  const time = useTime(path, isMoving);

  const canvas = useRef<HTMLCanvasElement>(null);
  const last = useRef<{ picture?: PictureData; rate: number }>({ rate: 0 });
  const [pointer, setPointer] = useState<Pointer>({ cursor: [0, 0], buttons: 0 });
  const [failure, setFailure] = useState<string>();
  const [painter] = useState(() => {
    const frameRate = new FrameRate();
    return new Painter({
      failed: setFailure,
      drawn(picture) {
        last.current = { picture, rate: frameRate.count(performance.now()) };
        canvas.current
          ?.getContext("2d")
          ?.putImageData(new ImageData(new Uint8ClampedArray(picture.bytes), picture.width), 0, 0);
        setFailure(undefined);
      },
    });
  });

  useEffect(() => () => painter.stop(), [painter]);
  useEffect(() => {
    const own = scene.shader.uniforms.slice(1).filter((uniform) => !isSupplied(uniform));
    const uniforms = Object.fromEntries(
      own.map((uniform) => [uniform.name, valueOfUniform(settings, uniform)]),
    );
    painter.draw({ scene, frame: { width, height, time, uniforms, ...pointer } });
  }, [painter, scene, settings, width, height, time, pointer]);

  function savePicture(): void {
    const { picture } = last.current;
    if (picture) download(`${stemOf(path)}.png`, encodePng(picture), "image/png");
  }

  const commands: Command[] = [
    {
      id: "shader.pause",
      title: isPaused ? "Let Time run" : "Hold Time",
      icon: isPaused ? Play : Pause,
      run: () => playgrounds.set(path, { isPaused: !isPaused }),
    },
    // The smallest change makes the clock start afresh, though it last started from zero too.
    {
      id: "shader.restart",
      title: "Set Time to zero",
      icon: RotateCcw,
      run: () => playgrounds.set(path, { time: settings.time === 0 ? Number.MIN_VALUE : 0 }),
    },
    { id: "edit.exportPicture", title: "Export the result as PNG", icon: Download, run: savePicture },
  ];
  useCommands(commands);

  const follow = (event: PointerEvent): void => setPointer(pointerOf(event));
  const shown: Record<string, string> = {
    Time: time.toFixed(2),
    Cursor: pointer.cursor.map((part) => part.toFixed(2)).join(", "),
    MouseButtons: String(pointer.buttons),
  };
  return (
    <div className="shader-result">
      <div className="bar">
        {commands.map((command) => (
          <CommandButton key={command.id} command={command} />
        ))}
        <span className="spacer" />
        <span className="soft">{isMoving && `${Math.round(last.current.rate)} fps`}</span>
      </div>
      <div className="picture-well">
        <canvas
          ref={canvas}
          className={`pixelated ${background ? "" : "checkered"}`}
          role="img"
          aria-label="Shader result"
          tabIndex={0}
          width={width}
          height={height}
          style={{ backgroundColor: background }}
          onPointerDown={follow}
          onPointerMove={follow}
          onPointerUp={follow}
          onContextMenu={(event) => event.preventDefault()}
        />
      </div>
      {failure && <p className="complaint">{failure}</p>}
      <p className="soft shader-supplied">
        {supplied.map((name) => (
          <span key={name}>
            {name} <code>{shown[name]}</code>
          </span>
        ))}
      </p>
    </div>
  );
}
