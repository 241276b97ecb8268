// From the words that a learner types to the words that the manual uses.

/** The frame of a question, which says nothing of its subject. */
const FILLERS = new Set(
  "a an the how do does i can could to my me is it in on of for with what why where when make get want".split(
    " ",
  ),
);

/** Other words for a thing, by the manual's own. */
const SYNONYMS: Record<string, string[]> = {
  song: ["bgm", "soundtrack", "melody"],
  gamepad: ["controller", "joystick", "joypad"],
  pointer: ["cursor"],
  export: ["publish", "share", "upload", "distribute", "exe"],
  shortcut: ["hotkey", "keybinding", "keybind"],
  preference: ["setting", "option"],
  collision: ["hitbox", "collide"],
  map: ["tilemap", "level"],
  colour: ["color"],
  color: ["colour"],
  centre: ["center"],
  center: ["centre"],
  history: ["backup", "recover"],
  easing: ["tween"],
  random: ["rng", "dice"],
  fullscreen: ["maximize"],
};

/** "Collisions" finds "collision", and "jumping" finds "jump". What is left is looked for as the start of a word. */
function stemOf(word: string): string {
  const stem = word.replace(/(?<=\p{L}{4})(ing|ion|ed)$|(?<=\p{L}{2}[^s])s$/u, "");
  return stem === word ? word : stem.replace(/([gmnpt])\1$/, "$1");
}

/** For each word that matters, the words of which any will do. */
export function alternativesOf(words: string[]): string[][] {
  const lowered = words.map((word) => word.toLowerCase());
  const telling = lowered.filter((word) => !FILLERS.has(word));

  return (telling.length > 0 ? telling : lowered).map((word) => {
    const forms = [word, stemOf(word)];
    const ours = Object.keys(SYNONYMS).filter((own) => SYNONYMS[own].some((other) => forms.includes(other)));
    return [...new Set([...forms, ...ours])];
  });
}
