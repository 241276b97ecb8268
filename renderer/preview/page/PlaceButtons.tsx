import { Minimize2, PictureInPicture } from "lucide-react";
import type { ReactNode } from "react";
import { CommandButton } from "../../base/commands/CommandButton";
import { type Command, perform } from "../../base/commands/registry";
import { Button } from "../../base/ui/Button";
import { Tooltip } from "../../base/ui/Tooltip";
import { useLayout } from "../../model/layout/store";
import { fillWindow, popOut } from "./place-commands";

interface WayBackProps {
  command: Command;
  icon: Command["icon"];
  children: string;
}

function WayBack({ command, icon, children }: WayBackProps): ReactNode {
  return (
    <Tooltip label="Put the game back in its panel" keys={command.keys?.[0]}>
      <Button className="way-back" icon={icon} onClick={() => perform(command)}>
        {children}
      </Button>
    </Tooltip>
  );
}

export function BringBackButton(): ReactNode {
  return (
    <WayBack command={popOut} icon={PictureInPicture}>
      Bring it back
    </WayBack>
  );
}

/** The toolbar's buttons that give the game more room. The way back is spelled out, since Escape is the cart's. */
export function PlaceButtons({ enabled }: { enabled: boolean }): ReactNode {
  const place = useLayout((layout) => layout.gamePlace);
  if (place === "popped-out") return null;

  return (
    <>
      {/* It goes away when it is clicked, so it leaves the keyboard where it was. */}
      <CommandButton command={popOut} disabled={!enabled} onMouseDown={(event) => event.preventDefault()} />
      {place === "filling" ? (
        <WayBack command={fillWindow} icon={Minimize2}>
          Back to the editors
        </WayBack>
      ) : (
        <CommandButton command={fillWindow} disabled={!enabled} />
      )}
    </>
  );
}
