import { Gamepad2 } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import type { Example } from "../../../electron/host/contract";

export function ExampleCard({
  example,
  ...rest
}: { example: Example } & ComponentProps<"button">): ReactNode {
  return (
    <button type="button" className="example-card" {...rest}>
      <span className="example-picture">
        {example.thumbnail ? <img src={example.thumbnail} alt="" draggable={false} /> : <Gamepad2 />}
      </span>
      <strong>{example.title}</strong>
      <span className="soft">{example.description}</span>
    </button>
  );
}
