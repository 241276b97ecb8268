import { unknownName } from "../base/unknown-name";
import { EFFECT_RANGES, type EffectName, type EffectSettings } from "./effect-settings";
import type { EffectState } from "./mix";
import { inRange, type Range } from "./range";

const MOST_EFFECTS = 16;

/** The effects of a player or a bus. Sound passes through them in the order in which they were added. */
export class Effects {
  private added: { id: number; name: EffectName; settings: Record<string, unknown> }[] = [];
  private count = 0;

  /**
   * Adds an effect, and gives its settings. Change those at any time.
   *
   * @example
   * const muffle = game.audio.bus("music").effects.add("lowPass", { cutoff: 20000 });
   * muffle.cutoff = 400; // under water
   */
  add<Name extends EffectName>(
    name: Name,
    settings: Partial<EffectSettings[Name]> = {},
  ): EffectSettings[Name] {
    if (!Object.hasOwn(EFFECT_RANGES, name)) throw unknownName("effect", name, Object.keys(EFFECT_RANGES));
    if (this.added.length >= MOST_EFFECTS) {
      throw new RangeError(
        `A player or a bus has at most ${MOST_EFFECTS} effects. Add each once, not in every tick.`,
      );
    }

    const ranges = rangesOf(name);
    const stray = Object.keys(settings).find((key) => !ranges.some(([known]) => known === key));
    if (stray) throw unknownName(`"${name}" setting`, stray, Object.keys(EFFECT_RANGES[name]));

    const given: Record<string, unknown> = settings;
    const whole = Object.fromEntries(ranges.map(([key, range]) => [key, inRange(given[key], range)]));
    this.added.push({ id: this.count++, name, settings: whole });
    return whole as EffectSettings[Name];
  }

  /** Takes out an effect, given what `add` returned. */
  remove(effect: EffectSettings[EffectName]): void {
    this.added = this.added.filter(({ settings }) => settings !== effect);
  }

  /** Takes out every effect. */
  clear(): void {
    this.added = [];
  }

  /** @internal */
  describe(): EffectState[] {
    return this.added.map(({ id, name, settings }) => ({
      id,
      name,
      values: rangesOf(name).map(([key, range]) => inRange(settings[key], range)),
    }));
  }
}

function rangesOf(name: EffectName): [string, Range][] {
  return Object.entries<Range>(EFFECT_RANGES[name]);
}
