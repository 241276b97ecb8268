// Shows each of our own formats, and what the replay holds down.
import { AnimationPlayer, defineCart } from "tortuga";
import labels from "./labels.json";

export default defineCart((game) => {
  const { screen, assets, input, audio } = game;
  const layered = assets.map("layered");
  const [door] = layered.objects("door");
  const [spawn] = layered.objects("spawn");
  const players = [["heart", "idle"], ["wide", "format"], ["robot", "walk"], ["robot", "fall"]].map(([name, animation]) => {
    const player = new AnimationPlayer(assets.sprite(name));
    player.play(animation);
    return player;
  });
  const roll = game.random.integer(0, 999);
  let wheel = 0;
  audio.play(assets.sound("tune"), { loop: true });

  return {
    update() {
      for (const player of players) player.update();
      wheel += input.mouse.wheel;
      if (input.justPressed("primary")) audio.play(assets.sound("zap"));
      if (input.justPressed("select")) game.palette = assets.palette("dusk");
    },

    render() {
      screen.clear(2);
      screen.drawMap(assets.map("plain"), 0, 0);
      screen.drawMap(layered, 36, 0);
      for (const [index, { frame }] of players.entries()) screen.draw(frame, 104 + (index % 2) * 10, (index >> 1) * 10);

      const held = [input.pressed("primary"), input.player(2).pressed("right"), input.player(2).hasGamepad, input.keys.pressed("KeyQ"), input.mouse.pressed("left")];
      const [left, right] = [input.stick("left"), input.player(4).stick("right")];
      const lines = [
        JSON.stringify([door.name, ...Object.values(door.properties)]).replaceAll('"', "'"),
        [spawn.x, door.width, layered.get(0, 0, "secrets"), layered.hasFlag(0, 2, "warm")].join(" "),
        [labels.best, game.storage.get("best", 0), "roll", roll].join(" "),
        [held.map(Number).join(""), input.mouse.x, input.mouse.y, wheel].join(" "),
        [left.x, left.y, right.x, right.y].join(" "),
      ];
      screen.print(lines.join("\n"), 1, 28, 1 + 6 * Number(game.palette.size > 3));
    },
  };
});
