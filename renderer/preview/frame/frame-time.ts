import type { Screen } from "./screens/screen";
import type { Time } from "./session/surroundings";

/** A hidden page's timers are up to a minute late, so each refresh of the screen also runs those that are due. */
export function frameTime(screen: Screen): Time {
  const dueTimes = new Map<() => void, number>();

  function runDueTimers(): void {
    for (const [run, due] of dueTimes) if (due < performance.now()) run();
  }

  return {
    now: () => performance.now(),
    onNextFrame(action) {
      screen.onNextFrame((now) => {
        action(now);
        if (document.hidden) runDueTimers();
      });
    },
    after(delay, action) {
      const timer = setTimeout(run, delay);
      dueTimes.set(run, performance.now() + delay);

      function cancel(): void {
        clearTimeout(timer);
        dueTimes.delete(run);
      }

      function run(): void {
        cancel();
        action();
      }

      return cancel;
    },
  };
}
