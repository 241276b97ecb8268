// Shows a file of each foreign format. Each press of Z plays the next sound, and Enter plays the video.
import { AnimationPlayer, defineCart, rgb } from "tortuga";
import { VideoPlayer } from "tortuga/video";

const IMAGES = ["rgba", "paletted", "grey", "photo"] as const;
const SPRITES = ["indexed", "blended", "hash", "array", "gif"] as const;
const PALETTES = ["main", "gimp", "hex", "jasc", "paint", "strip"] as const;
const SOUNDS = ["wav8", "wav16", "wav24", "float", "mp3", "ogg"] as const;

export default defineCart((game) => {
  const { screen, assets, input } = game;
  const players = SPRITES.map((name) => new AnimationPlayer(assets.sprite(name)));
  const level = assets.map("xml");
  const [chest] = level.objects("chest");
  const video = new VideoPlayer(assets.video("clip"));
  video.pause();
  let played = 0;

  return {
    update() {
      for (const player of players) player.update();
      if (input.justPressed("primary")) game.audio.play(assets.sound(SOUNDS[played++]));
      if (input.justPressed("start")) video.play();
    },

    render() {
      screen.clear(rgb(40, 40, 56));
      for (const [index, name] of IMAGES.entries()) screen.draw(assets.image(name), 2 + index * 14, 2);
      for (const [index, { frame }] of players.entries()) screen.draw(frame, 60 + index * 14, 2);
      screen.draw(assets.tile("p"), 134, 4);
      screen.drawMap(level, 2, 18);
      screen.drawMap(assets.map("json"), 44, 18);
      screen.draw(video.frame, 94, 18);

      for (const [row, name] of PALETTES.entries()) {
        const palette = assets.palette(name);
        for (let index = 0; index < palette.size; index++) screen.fillRect(2 + index * 6, 46 + row * 3, 6, 3, palette.get(index));
      }

      const blade = assets.sprite("indexed").slice("blade", 0);
      const ofMap = [level.get(0, 0), level.hasFlag(0, 0, "solid"), level.properties.wind, chest.x, chest.properties.gold];
      screen.print(ofMap.join(" "), 2, 68, 5);
      screen.print([blade?.bounds.width, blade?.pivot?.y, players[0].animation].join(" "), 2, 80, 5);
    },
  };
});
