/** In UTF-8. A file's name may have 255, and macOS adds to it for the app's helpers. */
const MOST_BYTES = 100;

/** Windows's devices, and the runtime's own files, which lie beside the program. */
const TAKEN = /^(con|prn|aux|nul|(com|lpt)[\d¹²³]|resources|locales|version|swiftshader|chrome[ -]sandbox)$/i;

/** The title as a name that is safe for a file on every system, and that no tool takes for a macro or a path. */
export function appName(title: string): string {
  const words = title
    .normalize()
    .replace(/['’]/g, "")
    .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}-]*/gu);

  const letters = [...(words?.join(" ") ?? "Game").slice(0, MOST_BYTES).replace(/\p{Surrogate}/gu, "")];
  while (Buffer.byteLength(letters.join("").normalize("NFD")) > MOST_BYTES) letters.pop();

  const name = letters.join("").trim();
  return TAKEN.test(name) ? `${name} Game` : name;
}

/** The name as it is typed in a terminal. */
export function commandName(name: string): string {
  return name.toLowerCase().replaceAll(" ", "-");
}
