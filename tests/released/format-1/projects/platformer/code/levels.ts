export interface Level {
  title: string;
  hint: string;
  /** These three are names in game.wad. */
  map: string;
  palette: string;
  song: string;
  backdrop: "day" | "sunset" | "cave" | "night";
}

// To add a level, make a map with a `turtle` object and a `flag` object, and list it here.
// Every palette has its colours in the same order, so the same art serves for day and night.
export const LEVELS: Level[] = [
  {
    title: "Sunny Shore",
    hint: "Hold Z to jump higher. Land on crabs!",
    map: "shore",
    palette: "main",
    song: "shore",
    backdrop: "day",
  },
  {
    title: "Sunset Bay",
    hint: "Ride the rafts, and mind the gulls",
    map: "bay",
    palette: "sunset",
    song: "bay",
    backdrop: "sunset",
  },
  {
    title: "Ember Cave",
    hint: "Mushrooms bounce. Spikes do not",
    map: "cave",
    palette: "cave",
    song: "cave",
    backdrop: "cave",
  },
  {
    title: "Lighthouse Point",
    hint: "Old stones crumble. Keep moving!",
    map: "point",
    palette: "night",
    song: "point",
    backdrop: "night",
  },
];
