import { type ReactNode, useLayoutEffect, useRef } from "react";
import { linkFrame } from "./link/frame-link";

/** The sandbox that the game runs in. Without `allow-same-origin` it can reach nothing of the studio's. */
export function GameFrame(): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null);

  // A layout effect listens before the frame can have loaded and said that it is ready.
  useLayoutEffect(() => (frame.current ? linkFrame(frame.current) : undefined), []);

  return (
    <iframe
      ref={frame}
      title="Preview"
      sandbox="allow-scripts"
      allow="gamepad *; autoplay *"
      src="/preview.html"
    />
  );
}
