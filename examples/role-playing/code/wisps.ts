import type { Room } from "./room";
import { frozen } from "./story";
import type { Walker } from "./walker";

/** Wisps drift towards the hero. One distance field shows all of them the way round walls. */
export function chase(room: Room) {
  const { hero, map, app } = room;

  const field = map.distanceField(hero.cell);
  for (const wisp of room.wisps.all) {
    const isNear = field.distance(wisp.cell) <= app.tuning.wispRange;
    if (isNear && !wisp.isWalking) wisp.cell = field.next(wisp.cell) ?? wisp.cell;
    wisp.walk(app.tuning.wispSpeed);
  }

  const touching = room.wisps.all.find(({ position }) => position.distanceTo(hero.position) < 9);
  if (touching) bite(room, touching);
}

/** A wisp takes a heart, and melts. */
function bite(room: Room, wisp: Walker) {
  room.wisps.remove(wisp);
  room.burst("frost", wisp);
  room.camera.shake(3);
  room.app.play("freeze");

  room.progress.hearts--;
  if (room.progress.hearts <= 0) room.run(frozen);
}
