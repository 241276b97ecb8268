const US_LABELS: Readonly<Record<string, string | undefined>> = {
  Backquote: "`",
  Minus: "-",
  Equal: "=",
  BracketLeft: "[",
  BracketRight: "]",
  Backslash: "\\",
  IntlBackslash: "\\",
  Semicolon: ";",
  Quote: "'",
  Comma: ",",
  Period: ".",
  Slash: "/",
  Escape: "Esc",
};

/** What a key is called on a US keyboard. */
export function usLabel(code: string): string {
  return (
    US_LABELS[code] ??
    code
      .replace(/^(Key|Digit|Arrow)/, "")
      .replace(/^(Shift|Control|Alt|Meta)(Left|Right)$/, "$2$1")
      .replace("Control", "Ctrl")
      .replace("Numpad", "Num")
      .replace(/([a-z])([A-Z\d])/g, "$1 $2")
  );
}
