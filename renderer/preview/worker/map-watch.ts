import type { MapObserver } from "../../../engine/base/current-console";
import type { Game } from "../../../engine/console/game";
import type { DrawableMap } from "../../../engine/graphics/drawable-map";
import type { Surface } from "../../../engine/graphics/surface";
import type { GameOnMaps, StartUse } from "../messages/frame-messages";
import { MOST_MAP_VIEWS, TRAIL_POINTS } from "../messages/limits";

type Player = Parameters<MapObserver["notePlayer"]>[1];

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

function boxOf({ x, y, width = 0, height = 0 }: Player): Box | undefined {
  return [x, y, width, height].every(Number.isFinite) ? { x, y, width, height } : undefined;
}

/** Notes where the game is on its maps. The game holds it, so a snapshot winds it back with the rest. */
export class MapWatch implements MapObserver {
  private views: { map: DrawableMap; box: Box }[] = [];
  private player?: { map: DrawableMap; body: Player };
  /** The middle of the player's lower edge, as x and y by turns, oldest first. */
  private trail: number[] = [];
  private isStartRead = false;
  private isStartShown = false;

  constructor(private readonly game: Game) {}

  get startUse(): StartUse | undefined {
    if (!this.game.chosenStart) return undefined;
    if (!this.isStartRead) return "unread";
    return this.isStartShown ? "shown" : "unshown";
  }

  /** Layers that are drawn one by one at the same place make one view. */
  noteDrawn(map: DrawableMap, { camera, width, height }: Surface, x: number, y: number): void {
    const [left, top] = [Math.floor(camera.x) - Math.floor(x), Math.floor(camera.y) - Math.floor(y)];
    this.addView(map, { x: left, y: top, width, height });
  }

  notePlayer(map: DrawableMap, body: Player): void {
    if (!map?.layersToDraw || typeof body?.x !== "number" || typeof body.y !== "number") {
      this.game.warn?.("watchPlayer() takes a map, and a box or a point with an x and a y");
      return;
    }
    if (map !== this.player?.map) this.trail = [];
    this.player = { map, body };
  }

  noteStartRead(): void {
    this.isStartRead = true;
  }

  beginDrawing(): void {
    if (this.views.length > 0) this.views = [];
  }

  endTick(): void {
    const { chosenStart, assets } = this.game;
    if (chosenStart && !this.isStartShown) {
      const wanted = assets.ofKind("map").get(chosenStart.map);
      this.isStartShown = [this.player, ...this.allViews()].some((each) => each?.map === wanted);
    }

    const box = this.player && boxOf(this.player.body);
    if (!box) return;

    const { trail } = this;
    const [x, y] = [box.x + box.width / 2, box.y + box.height];
    if (x === trail.at(-2) && y === trail.at(-1)) return;
    if (trail.push(x, y) > TRAIL_POINTS * 2) trail.splice(0, 2);
  }

  report(): GameOnMaps {
    const maps = [...this.game.assets.ofKind("map")];
    const named = (map: DrawableMap, box?: Box): GameOnMaps["views"] => {
      const name = maps.find(([, each]) => each === map)?.[0];
      return name !== undefined && box ? [{ map: name, ...box }] : [];
    };

    const [player] = this.player ? named(this.player.map, boxOf(this.player.body)) : [];
    const views = this.allViews().flatMap(({ map, box }) => named(map, box));
    return { views: views.slice(0, MOST_MAP_VIEWS), player, trail: player ? [...this.trail] : [] };
  }

  /** Tile memory shows its map with no drawing of the cart's. */
  private allViews(): MapWatch["views"] {
    const { tiles, screen } = this.game;
    const box = { x: 0, y: 0, width: screen.width, height: screen.height };
    return tiles.map ? [...this.views, { map: tiles.map, box }] : this.views;
  }

  private addView(map: DrawableMap, box: Box): void {
    const isKnown = this.views.some(
      (view) =>
        view.map === map && (Object.keys(box) as (keyof Box)[]).every((key) => view.box[key] === box[key]),
    );
    if (!isKnown && this.views.length < MOST_MAP_VIEWS && boxOf(box)) this.views.push({ map, box });
  }
}
