// Sound effects are small text files in `assets`. Open one in the studio, change it, and hit its pad again.
import { defineCart, Rect, type SoundPlayer } from "tortuga";

const NAMES = ["jump", "coin", "laser", "boom", "hurt", "power", "drip", "ghost"] as const;
const COLORS = [11, 9, 14, 4, 8, 3, 12, 13];

export default defineCart((game) => {
  const { screen, input, audio, assets, random } = game;
  const icons = assets.sprite("icons");
  const pads = NAMES.map(
    (_, index) => new Rect(10 + (index % 4) * 77, 36 + Math.floor(index / 4) * 92, 69, 80),
  );
  const players: (SoundPlayer | undefined)[] = [];
  let varies = false;

  // An effect on a bus changes every sound that plays through it.
  const echo = audio.bus("pads").effects.add("delay", { time: 0.2, feedback: 0.4, wet: 0 });

  function play(index: number): void {
    // A slightly different speed each time keeps a sound that is heard often from tiring the ear.
    const speed = varies ? random.range(0.8, 1.25) : 1;
    players[index] = audio.play(assets.sound(NAMES[index]), { bus: "pads", speed });
  }

  function drawPad(pad: Rect, index: number): void {
    const player = players[index];
    const y = player?.playing ? pad.y + 4 : pad.y;

    screen.fillRoundedRect(pad.x, pad.y + 4, pad.width, pad.height, 6, 0);
    screen.fillRoundedRect(pad.x, y, pad.width, pad.height, 6, COLORS[index]);
    screen.draw(icons.frame(NAMES[index], 0), pad.x + 14, y + 11, { scale: 5 });
    screen.print(`${index + 1} ${NAMES[index]}`, pad.center.x, y + 57, 0, { align: "center" });

    if (player?.playing) {
      screen.roundedRect(pad.x, y, pad.width, pad.height, 6, 7, { width: 2 });
      screen.fillRect(pad.x + 8, y + 71, (pad.width - 16) * (player.position / player.sound.duration), 3, 7);
    }
  }

  return {
    update() {
      if (input.justPressed("primary")) echo.wet = echo.wet > 0 ? 0 : 0.5;
      if (input.justPressed("secondary")) varies = !varies;

      for (const [index, pad] of pads.entries()) {
        const clicked = input.mouse.justPressed("left") && pad.contains(input.mouse);
        if (clicked || input.keys.justPressed(`Digit${index + 1}`)) play(index);
      }
    },

    render() {
      screen.clear(2);
      screen.print("Sound effects", 10, 7, 7, { scale: 2 });
      screen.print(`Echo ${echo.wet > 0 ? "on" : "off"}`, 190, 13, echo.wet > 0 ? 10 : 13);
      screen.print(`Variety ${varies ? "on" : "off"}`, 250, 13, varies ? 10 : 13);
      pads.forEach(drawPad);

      screen.fillRect(0, 224, screen.width, 16, 0);
      screen.print("Click or 1 to 8: play    Z: echo    X: vary the pitch", 8, 227, 6);
    },
  };
});
