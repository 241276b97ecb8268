import { ease } from "../../geometry/easing";
import { type Scheduler, ticksIn } from "./scheduler";
import type { Task, TweenOptions } from "./task";

type Fields = Record<string, unknown>;

/** One number that moves. */
interface Track {
  /** The keys that lead to it from the target. */
  path: string[];
  /** The object that has it, or that has its point, and its name from there. Two tracks with the same would fight. */
  owner: object;
  name: string;
  from: number;
  to: number;
}

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

/** A point is a value: many may share one, so it is replaced and never changed. */
function isPoint(value: Fields): boolean {
  const keys = Object.keys(value);
  return keys.length > 1 && keys.every((key) => key === "x" || key === "y" || key === "z");
}

function shown(value: unknown): string {
  if (typeof value === "function") return "a function";
  return typeof value === "string" ? `"${value}"` : isFields(value) ? "an object" : String(value);
}

function refusal(path: string[], cause: string): TypeError {
  return new TypeError(`game.tween cannot move "${path.join(".")}": ${cause}.`);
}

/** `owner` and `prefix` are given for the numbers of a point. */
function tracksOf(holder: Fields, ends: Fields, above: string[], owner = holder, prefix = ""): Track[] {
  return Object.entries(ends).flatMap(([key, to]): Track[] => {
    const [from, path] = [holder[key], [...above, key]];
    if (from === undefined) throw refusal(path, "the target has no such number to start from");

    if (isFields(from) && isFields(to))
      return isPoint(from) ? tracksOf(from, to, path, holder, `${key}.`) : tracksOf(from, to, path);
    if (!Number.isFinite(from)) throw refusal(path, `it is ${shown(from)}, not a number`);
    if (!Number.isFinite(to)) throw refusal(path, `it is to end on ${shown(to)}, not on a number`);
    return [{ path, owner, name: prefix + key, from: from as number, to: to as number }];
  });
}

/** False if the number cannot be changed. */
function write({ path, owner, name }: Track, value: number): boolean {
  const key = path[path.length - 1];
  if (name === key) return Reflect.set(owner, key, value);

  const pointKey = path[path.length - 2];
  const point = Reflect.get(owner, pointKey);
  // The game has taken the point away since.
  if (!isFields(point)) return true;

  const moved = Object.assign(Object.create(Object.getPrototypeOf(point)), point, { [key]: value });
  return Reflect.set(owner, pointKey, moved) || Reflect.set(point, key, value);
}

export class Tween {
  private readonly owners: Set<object>;

  /** It takes its numbers over from any tween that is moving them. */
  constructor(
    private readonly active: Map<object, Tween[]>,
    private tracks: Track[],
    private readonly options: TweenOptions | undefined,
  ) {
    this.owners = new Set(tracks.map(({ owner }) => owner));
    const isFree = (old: Track) =>
      !tracks.some(({ owner, name }) => owner === old.owner && name === old.name);

    for (const owner of this.owners) {
      const others = active.get(owner) ?? [];
      for (const other of others) other.tracks = other.tracks.filter(isFree);
      active.set(owner, [...others, this]);
    }
  }

  /** `progress` is from 0 to 1. */
  show(progress: number): void {
    const part = ease(this.options?.easing ?? "linear", progress);
    for (const track of this.tracks)
      write(track, progress >= 1 ? track.to : track.from + (track.to - track.from) * part);
    if (progress >= 1) this.tracks = [];
  }

  release(): void {
    for (const owner of this.owners) {
      const others = this.active.get(owner)?.filter((tween) => tween !== this) ?? [];
      if (others.length > 0) this.active.set(owner, others);
      else this.active.delete(owner);
    }
  }
}

export function startTween(
  scheduler: Scheduler,
  target: unknown,
  to: unknown,
  seconds: number,
  options?: TweenOptions,
): Task {
  const example = "game.tween(box, { x: 60 }, 1)";
  if (!isFields(target))
    throw new TypeError(`game.tween moves the numbers of an object, not ${shown(target)}: ${example}.`);
  if (!isFields(to))
    throw new TypeError(`game.tween needs the numbers to end on by name, not ${shown(to)}: ${example}.`);
  if (options !== undefined && !isFields(options))
    throw new TypeError(`game.tween takes its easing as an option: { easing: "outQuad" }.`);

  const ticks = ticksIn(seconds, "game.tween");
  const tracks = tracksOf(target, to, []);

  // These fail now, on the cart's line, rather than in a later tick.
  ease((options as TweenOptions | undefined)?.easing ?? "linear", 0);
  for (const track of tracks) if (!write(track, track.from)) throw refusal(track.path, "it is read-only");

  const tween = new Tween(scheduler.tweens, tracks, options);
  if (seconds <= 0) tween.show(1);
  return scheduler.task({ ticks, tween });
}
