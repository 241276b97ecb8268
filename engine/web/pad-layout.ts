// Reads any gamepad as one of the standard layout.

export type Pad = Pick<Gamepad, "index" | "axes" | "mapping"> & {
  buttons: readonly { pressed: boolean }[];
  vibrationActuator?: Partial<GamepadHapticActuator> | null;
};

/** A gamepad's state, by the places of the standard layout. */
export interface PadState {
  axes: readonly number[];
  pressed: readonly boolean[];
}

/** Where a pad that the browser does not know has its controls. */
interface Layout {
  /** The four face buttons, select and start. */
  buttons: readonly number[];
  rightStick: readonly number[];
}

const STANDARD_PLACES = [0, 1, 2, 3, 8, 9];
const DIRECTIONS = 12;

/** Most USB pads. Which of their other axes are a right stick, if any are, cannot be told. */
const PLAIN: Layout = { buttons: STANDARD_PLACES, rightStick: [] };
/** Linux's driver for Xbox pads and their copies, whose triggers are axes 2 and 5. */
const XBOX: Layout = { buttons: [0, 1, 2, 3, 6, 7], rightStick: [3, 4] };
/** Linux's drivers for PlayStation pads. */
const PLAYSTATION: Layout = { buttons: STANDARD_PLACES, rightStick: [3, 4] };
/** Bluetooth pads made for phones, which skip a button after each pair. */
const PHONE: Layout = { buttons: [0, 1, 3, 4, 10, 11], rightStick: [2, 3] };

/** Windows and macOS give the direction pad as one axis, which rests above 1. */
const HAT_AXIS = 9;
/** The hat's eight places, from -1 to 1, go clockwise from up. */
const HAT_X = [0, 1, 1, 1, 0, -1, -1, -1];
const HAT_Y = [-1, -1, 0, 1, 1, 1, 0, -1];

/** Names differ between systems and browsers, and copies borrow them, so a pad is told by its shape. */
function layoutOf({ axes, buttons }: Pad): Layout {
  if (axes.length === 8 && buttons.length === 11) return XBOX;
  if (axes.length === 8 && buttons.length === 13) return PLAYSTATION;
  if (axes.length === 8 && buttons.length >= 15) return PHONE;
  return PLAIN;
}

/** The two shoulders and then the two triggers of a pad that the browser does not know. */
export function shoulderStates(pad: Pad): boolean[] {
  const layout = layoutOf(pad);
  const first = layout === PHONE ? 6 : 4;
  const buttons = [0, 1, 2, 3].map((at) => pad.buttons[first + at]?.pressed ?? false);
  return layout === XBOX ? [buttons[0], buttons[1], pad.axes[2] > 0, pad.axes[5] > 0] : buttons;
}

/** Reads one gamepad for as long as it is plugged in. */
export class PadReader {
  /** The axes that have been seen at rest. A trigger or a throttle, which rests at one end, is no direction. */
  private readonly centred = new Set<number>();

  read(pad: Pad): PadState {
    const isDown = (button: number): boolean => pad.buttons[button]?.pressed ?? false;
    if (pad.mapping === "standard")
      return { axes: pad.axes, pressed: pad.buttons.map((_, at) => isDown(at)) };

    const { buttons, rightStick } = layoutOf(pad);
    const [x, y] = this.direction(pad.axes);
    const pressed: boolean[] = [];
    for (const [at, place] of STANDARD_PLACES.entries()) pressed[place] = isDown(buttons[at]);
    pressed[DIRECTIONS] = y < 0;
    pressed.push(y > 0, x < 0, x > 0);

    const [leftX = 0, leftY = 0] = pad.axes;
    return { axes: [leftX, leftY, ...rightStick.map((axis) => pad.axes[axis])], pressed };
  }

  private direction(axes: readonly number[]): number[] {
    if (axes.length === HAT_AXIS + 1) {
      // Until its first report the hat reads 0, which lies between two places.
      const place = axes[HAT_AXIS] === 0 ? -1 : Math.round((axes[HAT_AXIS] + 1) * 3.5);
      return [HAT_X[place] ?? 0, HAT_Y[place] ?? 0];
    }

    // Linux gives it as the last two axes, which read only -1, 0 or 1.
    return [axes.length - 2, axes.length - 1].map((axis) => {
      if (axis < 2) return 0;
      if (axes[axis] === 0) this.centred.add(axis);
      return this.centred.has(axis) ? Math.trunc(axes[axis]) : 0;
    });
  }
}
