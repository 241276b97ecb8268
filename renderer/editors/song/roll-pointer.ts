// Turns the pointer on the piano roll into gestures.
import { type ComponentProps, type PointerEvent, useEffect, useRef, useState } from "react";
import { KEY_COUNT } from "../../../engine/audio/notes";
import { holdShortcuts } from "../../base/commands/shortcuts";
import {
  choosing,
  drawing,
  erasing,
  isOnHandle,
  noteAt,
  type RollGesture,
  type RollPoint,
} from "./roll-gestures";
import { type SongSession, showRoll, soundKey } from "./song-session";

interface Drag {
  gesture: RollGesture;
  /** As it was at the start. */
  session: SongSession;
  start: RollPoint;
  isChoosing: boolean;
  soundedKey?: number;
  end(): void;
}

interface RollPointer {
  handlers: ComponentProps<"div">;
  hover?: RollPoint;
  /** The corner that a box is being dragged from. */
  boxStart?: RollPoint;
  cursor: string;
  isDragging: boolean;
}

function pointOf({ clientX, clientY, currentTarget }: PointerEvent, steps: number): RollPoint {
  const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
  return {
    step: Math.min(Math.max(((clientX - left) / width) * steps, 0), steps - 0.01),
    key: Math.min(Math.max(Math.floor(((bottom - clientY) / height) * KEY_COUNT), 0), KEY_COUNT - 1),
  };
}

export function useRollPointer(session: SongSession): RollPointer {
  const { roll } = session;
  const drag = useRef<Drag>(undefined);
  const [hover, setHover] = useState<RollPoint>();
  useEffect(() => cancel, []);

  function cancel(): void {
    const { session: before, end } = drag.current ?? {};
    end?.();
    before?.edit.cancel();
    before?.look({ chosen: before.chosen });
  }

  function follow(event: PointerEvent): void {
    const point = pointOf(event, roll.steps);
    setHover(point);
    if (!drag.current) return;

    const { gesture, session: before, isChoosing, soundedKey } = drag.current;
    const moved = gesture.moveTo(point);
    showRoll(before, moved);
    if (isChoosing || moved.chosen.length !== 1) return;

    const [{ key, length }] = moved.chosen;
    if (key !== soundedKey) soundKey(before, key);
    drag.current.soundedKey = key;
    before.look({ noteLength: length });
  }

  function begin(event: PointerEvent<HTMLDivElement>): void {
    if (drag.current || event.button === 1) return;

    const start = pointOf(event, roll.steps);
    const isErasing = event.button === 2 || event.altKey;
    const isChoosing = !isErasing && event.shiftKey;
    const gesture = isErasing
      ? erasing(roll, start)
      : isChoosing
        ? choosing(roll, start)
        : drawing(roll, start, session.noteLength);

    const [release, stop] = [holdShortcuts(), new AbortController()];
    addEventListener("keydown", ({ key }) => key === "Escape" && cancel(), stop);
    function end(): void {
      drag.current = undefined;
      release();
      stop.abort();
    }

    drag.current = { gesture, session, start, isChoosing, end };
    event.currentTarget.setPointerCapture(event.pointerId);
    follow(event);
  }

  function finish(event: PointerEvent): void {
    const { gesture, end } = drag.current ?? {};
    end?.();
    if (gesture) session.edit.finish(gesture.label);
    setHover(pointOf(event, roll.steps));
  }

  const under = hover && noteAt(roll.notes, hover);
  return {
    hover,
    isDragging: drag.current !== undefined,
    boxStart: drag.current?.isChoosing ? drag.current.start : undefined,
    cursor: under ? (isOnHandle(under, hover) ? "ew-resize" : "grab") : "crosshair",
    handlers: {
      onPointerDown: begin,
      onPointerMove: follow,
      onPointerUp: finish,
      onPointerCancel: cancel,
      onPointerLeave: () => setHover(undefined),
      onContextMenu: (event) => event.preventDefault(),
    },
  };
}
