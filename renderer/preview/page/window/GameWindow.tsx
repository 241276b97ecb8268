import { type ReactNode, useEffect, useLayoutEffect, useRef } from "react";
import { createPortal } from "react-dom";
import { useTheme } from "../../../base/preferences/theme";
import { Toasts } from "../../../base/ui/Overlays";
import { TooltipContainer } from "../../../base/ui/Tooltip";
import { useGame } from "../../../model/game/game";
import { SCREEN_FRAGMENT } from "../../messages/screen-messages";
import { SandboxedFrame } from "../GameFrame";
import { GameNotices } from "../GameNotices";
import { GameToolbar } from "../GameToolbar";
import { KeyboardSign } from "../KeyboardSign";
import { closeGameWindow, useGameWindow } from "../link/game-window";
import { usePreview } from "../state/preview-store";
import { TimelineBar } from "../timeline/TimelineBar";
import { linkScreen } from "./screen-link";

function ScreenFrame(): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null);

  useLayoutEffect(() => {
    const popup = frame.current?.ownerDocument.defaultView;
    return frame.current && popup ? linkScreen(frame.current, popup) : undefined;
  }, []);

  return <SandboxedFrame ref={frame} fragment={SCREEN_FRAGMENT} />;
}

function Contents({ page }: { page: Document }): ReactNode {
  const { theme } = useTheme();
  const title = useGame(({ settings }) => settings.title);
  // Both frames may have been in the process that died.
  const revivals = usePreview((preview) => preview.revivals);

  useLayoutEffect(() => {
    page.documentElement.dataset.theme = theme;
    page.title = title;
  }, [page, theme, title]);

  return (
    <TooltipContainer value={page.body}>
      <main className="preview game-window">
        <GameToolbar enabled isInOwnWindow />
        <div className="game-stage">
          <ScreenFrame key={revivals} />
          <GameNotices linked />
        </div>
        <KeyboardSign />
        <TimelineBar />
      </main>
      <Toasts />
    </TooltipContainer>
  );
}

/** What the game's own window shows, while it is open. */
export function GameWindow(): ReactNode {
  const { root } = useGameWindow();
  // A project that loses its cart has no game to show. React is in mid-commit at that moment.
  useEffect(() => () => queueMicrotask(closeGameWindow), []);

  return root && createPortal(<Contents page={root.ownerDocument} />, root);
}
