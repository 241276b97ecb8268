import type { ReactNode } from "react";
import { useStudio } from "../../base/host/studio-info";
import { Button } from "../../base/ui/Button";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { announce, reportFailure } from "../../base/ui/toasts";

const SYSTEMS = { linux: "Linux", mac: "macOS", windows: "Windows" };

function AboutDialog({ close }: { close(): void }): ReactNode {
  const { version, runtime, system } = useStudio();
  const details = `${runtime}, on ${SYSTEMS[system]}`;

  function copy(): void {
    navigator.clipboard
      .writeText(`Tortuga Studio ${version}\n${details}\n${navigator.userAgent}\n`)
      .then(() => announce("The versions are on the clipboard."), reportFailure);
  }

  return (
    <Dialog
      title="About Tortuga Studio"
      onClose={close}
      actions={<Button onClick={copy}>Copy versions</Button>}
    >
      <div className="about">
        <img src="/icon.svg" alt="" width={64} height={64} />
        <div>
          <strong>Version {version}</strong>
          <p className="soft">{details}</p>
          <p className="soft">The studio is under the MIT licence. The games that you make are yours.</p>
        </div>
      </div>
    </Dialog>
  );
}

export function showAbout(): Promise<undefined> {
  return showDialog((close) => <AboutDialog close={() => close()} />);
}
