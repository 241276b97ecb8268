import { type ComponentType, type ReactNode, useEffect, useState } from "react";

/**
 * A component that is loaded when it is first shown. React's own `lazy` brings it in at the lowest priority, and on a
 * busy machine the running game's reports can put that off for ever.
 */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  meanwhile?: ReactNode,
): ComponentType<Props> {
  let Loaded: ComponentType<Props> | undefined;

  return function OnDemand(props: Props): ReactNode {
    const [outcome, setOutcome] = useState<{ failure?: unknown }>();
    useEffect(() => {
      load().then(
        (module) => {
          Loaded = module.default;
          setOutcome({});
        },
        (failure) => setOutcome({ failure }),
      );
    }, []);

    if (outcome?.failure) throw outcome.failure;
    return Loaded ? <Loaded {...props} /> : meanwhile;
  };
}
