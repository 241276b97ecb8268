import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { launch, relaunch } from "../../base/host/launch";
import { Button } from "../../base/ui/Button";
import { EmptyState } from "../../base/ui/Notices";

const NO_SECRET = "Open the whole address that the tortuga command printed, with the part after the #.";

export function StartFailure({ message }: { message: string }): ReactNode {
  return (
    <main className="panel">
      <EmptyState
        icon={CircleAlert}
        title="The studio could not open"
        hint={launch.secret ? message : NO_SECRET}
      >
        {launch.secret && launch.project && (
          <Button onClick={() => relaunch({})}>Go to the welcome screen</Button>
        )}
      </EmptyState>
    </main>
  );
}
