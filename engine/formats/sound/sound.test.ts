import { expect, test } from "vitest";
import { level, listen, peak } from "../../../tests/support/sound";
import { parseDocument, printDocument } from "../assets/asset-formats";
import { compileAsset } from "../assets/compile";
import { blankEffect } from "./effect";
import { blankSong } from "./song";

const read = (text) => parseDocument("sound", text, "a.song").document;

const SONG = `format: 1
tempo: 150
instruments:
  pure: {wave: sine}
channels:
  lead: {instrument: pure}
  low: {instrument: pure, volume: 0.5, pan: 1}
patterns:
  intro:
    steps: 4
    notes:
      lead: 0:a4:4
  verse:
    steps: 4 # one beat
    notes:
      lead: 0:a5:2 2:c#6
      low: 0:a3:4
order: [intro, verse]
loop: 2
`;

test("a song plays its patterns in order, and loops from its loop point", async () => {
  const entry = compileAsset("it", read(SONG));
  const { left, right } = await listen(
    1.6,
    (game) => game.audio.play(game.assets.sound("it"), { loop: true }),
    [entry],
  );
  const heard = (side, step) =>
    [220, 440, 880, 1108.73].filter((hertz) => level(side, hertz, step / 10 + 0.02, step / 10 + 0.08) > 0.1);

  expect([0, 3, 4, 6, 7, 8, 12, 14].map((step) => heard(left, step))).toEqual([
    [440],
    [440],
    [880],
    [1108.73],
    [],
    [880],
    [880],
    [1108.73],
  ]);
  expect(heard(right, 7)).toEqual([220]);
});

test("an effect takes a note's name for its pitch, and keys in any case", async () => {
  const entry = compileAsset("it", read("Pitch: A5\nlength: 0.3\nvibrato_rate: 3\nvolume: 2"));
  const { left } = await listen(0.5, (game) => game.audio.play(game.assets.sound("it")), [entry]);
  expect([level(left, 880, 0.05, 0.25), peak(left, 0.33)]).toEqual([expect.closeTo(0.5, 2), 0]);
});

test("an edit changes its own line and keeps the comments", () => {
  expect(printDocument({ ...read(SONG), tempo: 90 }, SONG)).toBe(SONG.replace("150", "90"));
});

test("what is printed reads back the same, whatever its names", () => {
  const song = blankSong();
  const named = {
    ...song,
    channels: song.channels.map((channel, index) => ({
      ...channel,
      name: ["a: b", "#1", "007", "null"][index],
    })),
    patterns: [
      {
        name: "[x]",
        steps: 3,
        notes: [[{ step: 1, key: 49, length: 1 }], [], [], [{ step: 0, key: 0, length: 9 }]],
      },
    ],
  };
  for (const sound of [blankEffect(), song, named]) expect(read(printDocument(sound))).toEqual(sound);
});

test.each([
  [SONG.replace("2:c#6", "2:h6"), 'a.song:16:13: "2:h6" is not a note'],
  [SONG.replace("2:c#6", "4:c6"), "steps are 0 to 3"],
  [
    SONG.replace("[intro, verse]", "[intro, vrese]"),
    'a.song:18:16: the song has no pattern "vrese". Did you mean "verse"?',
  ],
  [SONG.replace("loop: 2", "loop: 3"), "from 1 to 2"],
  [SONG.replace("      low:", "      lead:"), "given twice"],
  ["pitch: 440\nattack: -1", "a.song:2:9: attack must be from 0 to 10"],
  ["", 'such as "pitch: 440"'],
])("a fault is located: %#", (text, message) => expect(() => read(text)).toThrow(message));
