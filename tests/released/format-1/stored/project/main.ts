import { defineCart } from "tortuga";

// Z saves a game. The title and the console tell what was found at the start.
export default defineCart((game) => {
  const { storage } = game;
  const found = JSON.stringify(storage.keys().sort().map((key) => [key, storage.get(key)]));
  game.title = found;
  console.log(`Found ${found}`);

  return {
    update() {
      if (!game.input.justPressed("primary")) return;
      storage.set("best", 1250);
      storage.set("hero", { name: "Zoé", bag: ["key", 2.5, true, null] });
    },
    render() {
      game.screen.clear(game.assets.sprite("wall").frame("idle", 0).getPixel(0, 0));
    },
  };
});
