import type { CartConsole } from "../../../engine/loading/load-cart";
import type { CartLog } from "./cart-log";

/** What a cart knows as `console`. The methods that the studio has no form for stay the browser's. */
export function cartConsole(log: CartLog): CartConsole {
  const write = (...values: unknown[]): void => log.write("log", values);

  return {
    ...console,
    log: write,
    info: write,
    debug: write,
    trace: write,
    dir: (value: unknown) => write(value),
    table: (value: unknown) => write(value),
    warn: (...values: unknown[]) => log.write("warn", values),
    error: (...values: unknown[]) => log.write("error", values),
    assert(holds: unknown, ...values: unknown[]) {
      if (!holds) log.write("error", ["Assertion failed", ...values]);
    },
  };
}
