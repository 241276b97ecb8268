import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useRef, useState } from "react";
import type { Rgb } from "../../../engine/base/game-data";
import { DraftInput } from "../../base/ui/DraftInput";
import { wholeNumberWithin } from "../../base/ui/Refusal";
import { same } from "../../model/documents/patch";
import { hexOf } from "../../parts/pictures/colors";
import { fromHsv, type Hsv, parseHexColor, toHsv } from "./color-spaces";

interface ColorPickerProps {
  color: Rgb;
  /** A drag shows its colour as it goes, and then finishes or is cancelled. */
  onShow(color: Rgb): void;
  onFinish(): void;
  onCancel(): void;
}

interface ChannelProps {
  name: string;
  value: number;
  max: number;
  /** The colour that each value would give. */
  colorAt(value: number): Rgb;
  onShow(value: number): void;
  onFinish(): void;
}

const TRACK_STOPS = 13;

function Channel({ name, value, max, colorAt, onShow, onFinish }: ChannelProps): ReactNode {
  const stops = Array.from({ length: TRACK_STOPS }, (_, stop) =>
    hexOf(colorAt((max * stop) / (TRACK_STOPS - 1))),
  );
  return (
    <div className="channel">
      <span className="soft">{name[0]}</span>
      <input
        type="range"
        aria-label={name}
        min={0}
        max={max}
        value={Math.round(value)}
        style={{ background: `linear-gradient(to right, ${stops.join(", ")})` }}
        onChange={(event) => onShow(event.target.valueAsNumber)}
        onKeyUp={onFinish}
      />
      <DraftInput
        aria-label={`${name} as a number`}
        inputMode="numeric"
        value={String(Math.round(value))}
        complain={wholeNumberWithin(0, max)}
        onCommit={(text) => {
          onShow(Number(text));
          onFinish();
        }}
      />
    </div>
  );
}

const RGB_NAMES = ["Red", "Green", "Blue"];
const HSV_CHANNELS = [
  { name: "Hue", max: 360 },
  { name: "Saturation", max: 100 },
  { name: "Value", max: 100 },
];

function withPart<Triple extends Rgb | Hsv>(triple: Triple, part: number, value: number): Triple {
  return triple.with(part, value) as unknown as Triple;
}

/** One colour, by square, by RGB, by HSV or by hex. */
export function ColorPicker({ color, onShow, onFinish, onCancel }: ColorPickerProps): ReactNode {
  // Grey has no hue and black no saturation, so the last ones asked for are kept while they give this colour.
  const [asked, setAsked] = useState<Hsv>();
  const hsv = asked && same(fromHsv(asked), color) ? asked : toHsv(color);
  const cancelled = useRef(false);
  const finish = useRef(onFinish);
  finish.current = onFinish;

  useEffect(() => {
    function release(): void {
      cancelled.current = false;
      finish.current();
    }
    addEventListener("pointerup", release);
    addEventListener("pointercancel", release);
    return () => {
      removeEventListener("pointerup", release);
      removeEventListener("pointercancel", release);
      release();
    };
  }, []);

  function showRgb(next: Rgb): void {
    if (!cancelled.current) onShow(next);
  }

  function showHsv(next: Hsv): void {
    setAsked(next);
    showRgb(fromHsv(next));
  }

  function dragSquare(event: PointerEvent<HTMLElement>): void {
    if (event.type === "pointerdown") event.currentTarget.setPointerCapture(event.pointerId);
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;

    const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
    const percent = (share: number): number => 100 * Math.min(1, Math.max(0, share));
    showHsv([hsv[0], percent((event.clientX - left) / width), 100 - percent((event.clientY - top) / height)]);
  }

  function cancelDrag({ key, currentTarget }: KeyboardEvent): void {
    if (key !== "Escape") return;
    cancelled.current = currentTarget.matches(":active");
    onCancel();
  }

  return (
    <fieldset className="color-picker" aria-label="Colour" tabIndex={-1} onKeyDown={cancelDrag}>
      <div
        className="color-square"
        style={{ backgroundColor: hexOf(fromHsv([hsv[0], 100, 100])) }}
        onPointerDown={dragSquare}
        onPointerMove={dragSquare}
      >
        <span style={{ left: `${hsv[1]}%`, top: `${100 - hsv[2]}%`, background: hexOf(color) }} />
      </div>
      {HSV_CHANNELS.map(({ name, max }, part) => (
        <Channel
          key={name}
          name={name}
          value={hsv[part]}
          max={max}
          colorAt={(value) => fromHsv(part === 0 ? [value, 100, 100] : withPart(hsv, part, value))}
          onShow={(value) => showHsv(withPart(hsv, part, value))}
          onFinish={onFinish}
        />
      ))}
      {RGB_NAMES.map((name, part) => (
        <Channel
          key={name}
          name={name}
          value={color[part]}
          max={255}
          colorAt={(value) => withPart(color, part, Math.round(value))}
          onShow={(value) => showRgb(withPart(color, part, value))}
          onFinish={onFinish}
        />
      ))}
      <div className="channel">
        <span className="soft">#</span>
        <DraftInput
          aria-label="Hex colour"
          value={hexOf(color).slice(1)}
          complain={(text) => (parseHexColor(text) ? undefined : "Type a colour in hex, such as ff8800.")}
          onCommit={(text) => {
            onShow(parseHexColor(text) ?? color);
            onFinish();
          }}
        />
      </div>
    </fieldset>
  );
}
