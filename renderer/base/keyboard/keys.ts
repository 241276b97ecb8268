// A shortcut is written as "Mod+Shift+Z", where Mod is Cmd on macOS and Ctrl elsewhere.

/** The parts of a `KeyboardEvent` that decide a shortcut. The preview's frame forwards them as plain data. */
export interface KeyPress {
  key: string;
  code: string;
  ctrlKey: boolean;
  metaKey: boolean;
  altKey: boolean;
  shiftKey: boolean;
  getModifierState?(name: "AltGraph"): boolean;
}

const IS_MAC = /Mac/.test(globalThis.navigator?.platform ?? "");

const MAC_SIGNS: Record<string, string> = { Mod: "⌘", Shift: "⇧", Alt: "⌥" };
const KEY_NAMES: Record<string, string> = {
  Mod: "Ctrl",
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  Plus: "+",
  Escape: "Esc",
};

/** The shortcut as this system writes it. */
export function describeKeys(keys: string, mac = IS_MAC): string {
  const names = keys.split("+").map((name) => (mac && MAC_SIGNS[name]) || KEY_NAMES[name] || name);
  return names.join(mac ? "" : "+");
}

const SIGN_PLACES: Record<string, string> = { Comma: ",", Period: ".", Minus: "-", Equal: "=" };

/** Keys follow the layout, except where it is not Latin or Option has changed them: then their place counts. */
function pressedName({ key, code }: KeyPress): string {
  if (key === " ") return "space";
  if (key === "+") return "plus";
  const place = /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? SIGN_PLACES[code];
  const plain = /^[\x21-\x7e]+$/.test(key) && key !== "Dead";
  return (plain || !place ? key : place).toLowerCase();
}

export function matchesKeys(press: KeyPress, keys: string, mac = IS_MAC): boolean {
  const parts = keys.split("+");
  const name = (parts.at(-1) ?? "").toLowerCase();
  if (pressedName(press) !== name) return false;

  // A sign may take Shift or AltGr to type, and Windows reports AltGr as Ctrl with Alt.
  const isSign = name === "plus" || /^[^a-z]$/.test(name);
  const altGraph = !mac && press.ctrlKey && press.altKey && (press.getModifierState?.("AltGraph") ?? true);
  if (altGraph) return isSign && parts.length === 1;

  const [mod, stray] = mac ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey];
  return (
    !stray &&
    mod === parts.includes("Mod") &&
    press.altKey === parts.includes("Alt") &&
    (isSign || press.shiftKey === parts.includes("Shift"))
  );
}
