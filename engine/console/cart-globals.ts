// What a cart gets in place of the globals that would make two runs differ. Nothing here may have a
// side effect, so that an export carries only what its cart names.
import { TICKS_PER_SECOND } from "../base/clock";
import { currentConsole } from "../base/current-console";
import { acos, asin, atan, atan2 } from "../math/arcs";
import { exp, expm1 } from "../math/exponential";
import { acosh, asinh, atanh, cosh, sinh, tanh } from "../math/hyperbolic";
import { log, log1p, log2, log10 } from "../math/logarithm";
import { cbrt, hypot, pow } from "../math/power";
import { cos, sin, tan } from "../math/trigonometry";
import { CartPromise } from "./time/promise";

/** Noon UTC on 1 January 2000, when a game starts unless its clock is real. */
const START_TIME = 946_728_000_000;

function random(): number {
  // What the platform calls back runs between ticks, where no game may be current and no replay holds.
  return currentConsole()?.random?.next() ?? globalThis.Math.random();
}

function elapsedMilliseconds(): number {
  return ((currentConsole()?.tick ?? 0) * 1000) / TICKS_PER_SECOND;
}

function startTime(): number {
  return currentConsole()?.startTime ?? START_TIME;
}

function now(): number {
  return startTime() + globalThis.Math.floor(elapsedMilliseconds());
}

function makeMath(): typeof globalThis.Math {
  const native = globalThis.Math;
  const ours = {
    ...{ sin, cos, tan, asin, acos, atan, atan2 },
    ...{ sinh, cosh, tanh, asinh, acosh, atanh },
    ...{ exp, expm1, log, log2, log10, log1p, pow, cbrt, hypot, random },
  };

  const members = Object.getOwnPropertyNames(native).map((name) => [name, Reflect.get(native, name)]);
  return { ...Object.fromEntries(members), ...ours };
}

// A proxy rather than a subclass, so that every date is an instance of it and `Date()` can be called.
function makeDate(): DateConstructor {
  return new Proxy(globalThis.Date, {
    construct: (native, parts, made) => Reflect.construct(native, parts.length > 0 ? parts : [now()], made),
    apply: (native) => new native(now()).toString(),
    get: (native, name) => (name === "now" ? now : Reflect.get(native, name)),
  });
}

// Marks and measures still reach the browser's profiler.
function makePerformance(): typeof globalThis.performance {
  return new Proxy(globalThis.performance, {
    get(native, name) {
      if (name === "now") return elapsedMilliseconds;
      if (name === "timeOrigin") return startTime();

      const member = Reflect.get(native, name);
      return typeof member === "function" ? member.bind(native) : member;
    },
  });
}

const cartMath = /* @__PURE__ */ makeMath();
const cartDate = /* @__PURE__ */ makeDate();
const cartPerformance = /* @__PURE__ */ makePerformance();
const cartPromise = /* @__PURE__ */ Object.defineProperty(CartPromise, "name", { value: "Promise" });

export {
  clearTimer as cancelAnimationFrame,
  clearTimer as clearImmediate,
  clearTimer as clearInterval,
  clearTimer as clearTimeout,
  queueMicrotask,
  requestAnimationFrame,
  setImmediate,
  setInterval,
  setTimeout,
} from "./time/timers";
export { cartDate as Date, cartMath as Math, cartPerformance as performance, cartPromise as Promise };
