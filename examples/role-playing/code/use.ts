// What the properties of a map's objects do. code/thing.ts lists them.
import { type MapObject, Rect } from "tortuga";
import { takeOut } from "./progress";
import type { Room } from "./room";
import { give, SCRIPTS } from "./story";
import type { Thing } from "./thing";
import { cellOf } from "./walker";

export async function useThing(room: Room, thing: Thing) {
  const { progress, talk, app } = room;
  const { script, says, gives, needs } = thing.properties;

  if (script) {
    if (!SCRIPTS[String(script)]) throw new Error(`code/story.ts has no script called "${script}".`);
    return SCRIPTS[String(script)](room, thing);
  }
  if (progress.done.has(room.keyOf(thing))) return talk.say(String(says || "empty"));
  if (needs && !progress.bag.includes(String(needs))) return talk.say(String(says || "locked"));
  if (says && !needs) await talk.say(String(says));
  if (!needs && !gives) return;

  progress.done.add(room.keyOf(thing));
  thing.open();
  if (needs) {
    takeOut(progress, String(needs));
    app.play("gate");
  }
  if (gives) await give(room, String(gives));
}

export async function useDoor(room: Room, door: MapObject) {
  const { game, progress } = room;
  const { to, needs, says } = door.properties;
  if (needs && !progress.bag.includes(String(needs))) return room.talk.say(String(says || "locked"));

  // A door that you have only just placed leads nowhere yet.
  if (!to) return;

  const doors = game.assets.map(String(to)).objects("door");
  const wayBack = doors.find(({ properties }) => properties.to === progress.room);
  room.goTo(String(to), wayBack && cellOf(game, Rect.from(wayBack).center));
}
