import type { MapObject } from "../base/game-data";
import type { MapObjectOf } from "../console/assets/asset-names";
import type { TileMap } from "../console/assets/tile-map";

interface Entry<Thing> {
  type: string;
  /** All that the object says, so that equal objects have equal keys. */
  key: string;
  /** Missing if none was made, or if it has been removed. */
  thing?: Thing;
}

/**
 * Keeps a cart's things in step with a map's objects. An object that is placed, moved or changed in the editor is
 * made anew, and a deleted one's thing goes. All the others stay as they are.
 *
 * @example
 * const coins = new MapThings(level, (object) => Rect.from(object), "coin");
 * coins.update();
 * for (const coin of coins.all) if (coin.overlaps(box)) coins.remove(coin);
 */
export class MapThings<Thing, Type extends string = string> {
  private readonly map: TileMap;
  private readonly make: (object: MapObjectOf<Type>) => Thing | undefined;
  private readonly type?: string;
  private entries: Entry<Thing>[] = [];
  private things: readonly Thing[] = [];
  private seen?: readonly MapObject[];

  /** Makes a thing for each object, or for each of one type. `make` gives undefined for an object that needs none. */
  constructor(map: TileMap, make: (object: MapObjectOf<Type>) => Thing | undefined, type?: Type) {
    this.map = map;
    this.make = make;
    this.type = type;
    this.update();
  }

  /** The things, in the order of their objects. A change makes a new list, so it is safe to remove while looping. */
  get all(): readonly Thing[] {
    return this.things;
  }

  /** Catches up with the map, and says whether any thing came or went. Call it in each tick. */
  update(): boolean {
    const objects = this.map.typedObjects;
    if (objects === this.seen) return false;

    const kept = new Map<string, Entry<Thing>[]>();
    for (const entry of this.entries) if (!kept.get(entry.key)?.push(entry)) kept.set(entry.key, [entry]);

    this.entries = this.map.objects(this.type).map((object) => {
      const key = JSON.stringify(object);
      const entry = kept.get(key)?.shift();
      return entry ?? { type: object.type, key, thing: this.make(object as MapObjectOf<Type>) };
    });
    this.seen = objects;

    const before = this.things;
    this.list();
    return before.length !== this.things.length || before.some((thing, at) => thing !== this.things[at]);
  }

  /** Takes a thing away, as when a coin is collected. It stays away until its own object is changed. */
  remove(thing: Thing): void {
    const entry = this.entries.find((each) => each.thing === thing);
    if (entry) entry.thing = undefined;
    this.list();
  }

  /** Makes every thing anew, or those of one type, with the ones that were removed. */
  reset(type?: string): void {
    this.entries = this.entries.filter((entry) => type !== undefined && entry.type !== type);
    this.seen = undefined;
    this.update();
  }

  private list(): void {
    this.things = this.entries.map(({ thing }) => thing).filter((thing) => thing !== undefined);
  }
}
