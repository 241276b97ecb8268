import { Bus } from "../../../../engine/audio/bus";
import { Effects } from "../../../../engine/audio/effects";
import { Fade } from "../../../../engine/audio/fade";
import { SoundPlayer } from "../../../../engine/audio/player";
import { Sound } from "../../../../engine/audio/sound";
import type { AssetEntry } from "../../../../engine/base/game-data";
import type { Game } from "../../../../engine/console/game";
import { CART_MODULES } from "../../../../engine/loading/load-cart";
import type { KeptState } from "../../messages/kept-value";
import { packKept } from "./pack";
import { sharedObjects } from "./shared-objects";
import { Unpacker } from "./unpack";

/** Carries what a cart gives to `game.keep` from the build before to the build after. */
export class Keeper {
  private readonly classes = new Map<string, object>();
  private readonly unpacker?: Unpacker;

  constructor(
    private readonly game: Game,
    private readonly assets: () => Iterable<AssetEntry>,
    before?: KeptState,
  ) {
    this.learnClasses(Object.values(CART_MODULES).flatMap((exports) => Object.values(exports)));
    this.learnClasses([Bus, Effects, Fade, Sound, SoundPlayer]);
    this.unpacker = before && new Unpacker(before, this.classes);
    game.restoreKept = (name, fresh) => this.unpacker?.restore(name, fresh, this.shared()) ?? fresh;
  }

  learnClasses(values: readonly unknown[]): void {
    for (const value of values) {
      if (typeof value === "function" && value.prototype) this.classes.set(value.name, value.prototype);
    }
  }

  /** Undefined for a cart that keeps nothing. */
  pack(): KeptState | undefined {
    const { kept, tick } = this.game;
    return kept.size > 0 ? packKept(kept, this.shared(), tick) : undefined;
  }

  private shared(): Map<string, object> {
    return sharedObjects(this.game, this.assets());
  }
}
