import { FilePlus, Gamepad2 } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../base/ui/Button";
import { EmptyState } from "../../base/ui/Notices";
import { reportFailure } from "../../base/ui/toasts";
import { useProject } from "../../model/project/store";
import { createCart } from "./first-cart";

/** For a project of assets alone, as Tortuga's own folders are. */
export function NoCart(): ReactNode {
  const entry = useProject((project) => project.wad.entry);

  return (
    <EmptyState
      icon={Gamepad2}
      title="There is no game to run yet"
      hint={`A game starts from ${entry}, which this project does not have. You can edit its assets without one.`}
    >
      <Button look="primary" icon={FilePlus} onClick={() => createCart().catch(reportFailure)}>
        Create {entry}
      </Button>
    </EmptyState>
  );
}
