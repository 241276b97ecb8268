import type { HostEvent } from "../contract";
import type { Project } from "../project/project";

/** One event a line, for as long as it is read. A window counts as connected for just that long. */
export function eventStream(window: string, project: Project | undefined): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  let disconnect: (() => void) | undefined;

  return new ReadableStream({
    start(controller) {
      const send = (event: HostEvent): void =>
        controller.enqueue(encoder.encode(`${JSON.stringify(event)}\n`));

      if (project) disconnect = project.windows.connect(window, send);
      else send({ type: "ready" });
    },
    // Under Electron a request's signal never fires, so this is the only sign that the page is gone.
    cancel: () => disconnect?.(),
  });
}
