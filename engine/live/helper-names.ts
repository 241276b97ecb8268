/** What compiled code calls on. It knows each with `$$` before its name. */
export const HELPER_NAMES = [
  "SCOPE",
  "SITE",
  "accessors",
  "argumentsOf",
  "bind",
  "class",
  "construct",
  "cursor",
  "early",
  "field",
  "frame",
  "freeze",
  "fresh",
  "guard",
  "keys",
  "made",
  "now",
  "opaque",
  "parent",
  "power",
  "super",
  "unset",
] as const;

export type Helpers = Record<(typeof HELPER_NAMES)[number], unknown>;
