import { type ReactNode, type Ref, useLayoutEffect, useRef } from "react";
import { linkFrame } from "./link/frame-link";

interface SandboxedFrameProps {
  ref: Ref<HTMLIFrameElement>;
  fragment?: string;
}

/** Without `allow-same-origin` it can reach nothing of the studio's. */
export function SandboxedFrame({ ref, fragment = "" }: SandboxedFrameProps): ReactNode {
  return (
    <iframe
      ref={ref}
      title="Preview"
      sandbox="allow-scripts"
      allow="gamepad *; autoplay *"
      src={`/preview.html${fragment}`}
    />
  );
}

/** The sandbox that the game runs in. */
export function GameFrame(): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null);

  // A layout effect listens before the frame can have loaded and said that it is ready.
  useLayoutEffect(() => (frame.current ? linkFrame(frame.current) : undefined), []);

  return <SandboxedFrame ref={frame} />;
}
