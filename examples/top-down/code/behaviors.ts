// To add a kind of thing: draw a sprite, place an object whose type is the sprite's name
// in assets/glade.map, and say here what it does. With no entry here it is just scenery.
import type { Thing } from "./thing";
import type { World } from "./world";

export interface Behavior {
  solid?: boolean;
  /** When the hero walks onto it. */
  onTouch?(thing: Thing, world: World): void;
  /** When the hero faces it and presses Z, for as long as it is solid. */
  onUse?(thing: Thing, world: World): void;
}

const talker: Behavior = {
  solid: true,
  onUse: (thing, world) => world.say(thing.text),
};

export const BEHAVIORS: Record<string, Behavior> = {
  sign: talker,
  turtle: talker,
  house: talker,

  gem: {
    onTouch(gem, world) {
      gem.gone = true;
      world.hero.gems++;
      world.play("pickup");
    },
  },

  key: {
    onTouch(key, world) {
      key.gone = true;
      world.hero.keys++;
      world.play("pickup");
      world.say("You found the garden key!");
    },
  },

  door: {
    solid: true,
    onUse(door, world) {
      if (world.hero.keys === 0) return world.say(door.text);

      world.hero.keys--;
      door.solid = false;
      door.animation.play("open");
      world.play("door");
    },
  },

  chest: {
    solid: true,
    onUse(chest, world) {
      if (chest.animation.animation === "open") return world.say("You have taken all you can carry.");

      world.hero.gems += 10;
      chest.animation.play("open");
      world.play("treasure");
      world.say(chest.text);
    },
  },
};
