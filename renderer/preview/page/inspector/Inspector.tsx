import "./inspector.css";
import { type ReactNode, useEffect, useMemo } from "react";
import { Picture } from "../../../parts/pictures/Picture";
import type { Layer } from "../../messages/frame-messages";
import { useInspector } from "../state/inspector-store";
import { CostGraph } from "./CostGraph";

function Watches(): ReactNode {
  const watches = useInspector((inspector) => inspector.watches);
  if (watches.length === 0) {
    return (
      <p className="soft">
        Call <code>game.watch("speed", () =&gt; speed)</code> to see a value here.
      </p>
    );
  }

  return (
    <dl className="watches" aria-label="Watched values">
      {watches.map(({ name, text }) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}

function LayerView({ layer }: { layer: Layer }): ReactNode {
  const image = useMemo(
    () => new ImageData(Uint8ClampedArray.from(layer.pixels), layer.width, layer.height),
    [layer],
  );
  return (
    <figure>
      <div className="checkered">
        <Picture image={image} fit={96} />
      </div>
      <figcaption>
        {layer.name} <span className="soft">{layer.detail}</span>
      </figcaption>
    </figure>
  );
}

/** Inside the running game, at the tick on the display: its watched values, its time, and the parts of its frame. */
export function Inspector(): ReactNode {
  const layers = useInspector((inspector) => inspector.layers);

  useEffect(() => {
    useInspector.setState({ open: true });
    return () => useInspector.setState({ open: false });
  }, []);

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to be able to scroll it.
    <div className="inspector" tabIndex={0}>
      <h3 className="heading">Watched</h3>
      <Watches />
      <h3 className="heading">Time</h3>
      <CostGraph />
      <h3 className="heading">Pipeline</h3>
      <div className="pipeline-layers">
        {layers.map((layer) => (
          <LayerView key={layer.name} layer={layer} />
        ))}
      </div>
    </div>
  );
}
