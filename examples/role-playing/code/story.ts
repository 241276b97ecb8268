// The story, step by step. Each `await` holds it until a line is read, a walk is over, or time has passed.
import { fade } from "tortuga/kit";
import { CREAM } from "./colors";
import { endingScene } from "./ending";
import { takeOut } from "./progress";
import type { Room } from "./room";
import { Thing } from "./thing";

/** An object's `script` property names one of these. */
export const SCRIPTS: Record<string, (room: Room, thing: Thing) => Promise<void>> = {
  async pip({ talk, progress }) {
    await talk.say(progress.bag.includes("lantern") ? "pip-thanks" : "pip");
  },

  async baker(room) {
    const { talk, progress } = room;
    if (progress.done.has("took a bun")) return talk.say("baker-again");

    const answer = await talk.ask("baker", ["yes-please", "no-thanks"]);
    if (answer === "no-thanks") return talk.say("baker-no");

    progress.done.add("took a bun");
    await give(room, "bun");
    await talk.say("baker-yes");
  },

  async dragon(room, dragon) {
    const { talk, progress, game, app } = room;
    const gifts = ["scarf", "bun"].filter((item) => progress.bag.includes(item));

    const answer = await talk.ask("dragon", [...gifts.map((item) => `give-${item}`), "demand"]);
    if (answer === "demand") return talk.say("dragon-demand");

    const gift = answer === "give-scarf" ? "scarf" : "bun";
    takeOut(progress, gift);
    progress.done.add(`gave the ${gift}`);
    await talk.say(`dragon-${gift}`);

    app.play("fire");
    app.playMusic("hearth");
    room.burst("sparks", dragon, 2);
    dragon.animation.play(gift === "scarf" ? "scarf" : "warm");
    await game.tween(dragon, { light: 120 }, 1, { easing: "outBack" });

    await talk.say("dragon-warm");
    await give(room, "ember");
    room.goTo("village");
  },
};

/** Runs whenever the hero comes into a room. */
export async function arrive(room: Room) {
  const { progress } = room;
  const beacon = room.things.find(({ type }) => type === "beacon");

  if (beacon && progress.bag.includes("ember")) await homecoming(room, beacon);
  else if (beacon && !progress.done.has("set out")) await prologue(room, beacon);
}

async function prologue(room: Room, beacon: Thing) {
  const { game, app, talk, hero, camera } = room;

  hero.facing = "up";
  beacon.animation.play("lit");
  beacon.light = 100;
  await game.wait(1);
  await talk.say("prologue");

  app.play("sneeze");
  camera.shake(5, 1.2);
  room.burst("frost", beacon, 2);
  beacon.animation.play("idle");
  await game.tween(beacon, { light: 0 }, 0.6);
  await talk.say("sneeze");

  await hero.walkTo(room, { column: 9, row: 7 });
  hero.facing = "left";
  const answer = await talk.ask("beacon-out", ["accept", "hesitate"]);
  if (answer === "hesitate") await talk.say("why-me");

  await talk.say("take-scarf");
  await give(room, "scarf");
  await talk.say("how-to", { use: app.actions.label("use"), menu: app.actions.label("menu") });
  room.progress.done.add("set out");
}

async function homecoming(room: Room, beacon: Thing) {
  const { game, app, talk, hero, progress } = room;
  const hasScarf = progress.done.has("gave the scarf");

  const dragon = new Thing(game, {
    type: "dragon",
    x: 216,
    y: -48,
    width: 64,
    height: 48,
    properties: { light: 50 },
  });
  dragon.animation.play(hasScarf ? "scarf" : "warm");
  room.guests.push(dragon);
  await game.tween(dragon.box, { y: 96 }, 1.5, { easing: "outCubic" });
  room.camera.shake(2);
  await talk.say("homecoming");
  await hero.walkTo(room, { column: 11, row: 8 });

  app.play("fire");
  app.playMusic("hearth");
  room.burst("sparks", beacon, 3);
  beacon.animation.play("lit");
  await game.tween(beacon, { light: 100 }, 1, { easing: "outBack" });
  await talk.say("dawn");

  await game.tween(room.lighting, { morning: 1 }, 2);
  await talk.say(hasScarf ? "ending-scarf" : "ending-bun");
  room.scenes.go(endingScene(app, progress), fade({ seconds: 1.5, color: CREAM }));
}

export async function give(room: Room, item: string) {
  room.progress.bag.push(item);
  room.app.play("found");
  room.burst("sparks", room.hero);
  await room.talk.say("found", { item: room.app.label(item) });
}

/** With no hearts left, you start the room again and keep what you found. */
export async function frozen(room: Room) {
  const { progress } = room;
  await room.talk.say("frozen");

  progress.hearts = room.app.tuning.hearts;
  room.goTo(progress.room, progress.cell);
}
