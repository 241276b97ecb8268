import { usePreview } from "./state/preview-store";

const PATIENCE_MILLISECONDS = 1000;

/** Resolves once the game shows or cannot, so that heavy work can let it go first. It never waits long. */
export function afterFirstFrame(): Promise<void> {
  return new Promise((resolve) => {
    const stop = usePreview.subscribe(check);
    setTimeout(finish, PATIENCE_MILLISECONDS);
    check();

    function finish(): void {
      stop();
      resolve();
    }

    function check(): void {
      const { started, crash, buildError } = usePreview.getState();
      if (started || crash || buildError) finish();
    }
  });
}
