import "./welcome.css";
import { FolderOpen, Gamepad2, GraduationCap, Plus, Settings, X } from "lucide-react";
import type { MouseEvent, ReactNode } from "react";
import type { Example, RecentProject } from "../../../electron/host/contract";
import { runCommand } from "../../base/commands/registry";
import { call } from "../../base/host/client";
import { loadStudioInfo, useStudio } from "../../base/host/studio-info";
import { Button, IconButton } from "../../base/ui/Button";
import { useOneAtATime } from "../../base/ui/one-at-a-time";
import { timeAgo } from "../../base/ui/time-ago";
import { reportFailure } from "../../base/ui/toasts";
import { ExampleCard } from "./ExampleCard";
import { openExample, openProjectAt } from "./switching";

/** Runs what leaves for a project, unless the screen is already leaving for one. */
type Leave = (event: MouseEvent, open: () => Promise<void>) => void;

function RecentRow({
  project: { root, title, openedAt },
  leave,
}: {
  project: RecentProject;
  leave: Leave;
}): ReactNode {
  const forget = (): unknown =>
    call("studio.forgetRecent", { root }).then(loadStudioInfo).catch(reportFailure);
  return (
    <li className="recent">
      <button
        type="button"
        className="list-row"
        onClick={(event) => leave(event, () => openProjectAt(root).catch(reportFailure))}
      >
        <Gamepad2 className="accent" />
        <strong className="ellipsis">{title}</strong>
        <span className="soft ellipsis spacer">{root}</span>
        <span className="soft">{timeAgo(openedAt)}</span>
      </button>
      <IconButton small icon={X} label={`Take ${title} off this list`} onClick={forget} />
    </li>
  );
}

function ExampleGroup({
  title,
  examples,
  leave,
}: {
  title: string;
  examples: Example[];
  leave: Leave;
}): ReactNode {
  return (
    <>
      <h3 className="heading example-group">{title}</h3>
      <div className="example-cards">
        {examples.map((example) => (
          <ExampleCard
            key={example.id}
            example={example}
            onClick={(event) => leave(event, () => openExample(example.id).catch(reportFailure))}
          />
        ))}
      </div>
    </>
  );
}

export function Welcome(): ReactNode {
  const { recents, examples, version } = useStudio();
  const leave = useOneAtATime();
  return (
    <main className="welcome">
      <div className="welcome-column">
        <header className="welcome-header">
          <img src="/icon.svg" alt="" width={80} height={80} />
          <div className="spacer">
            <h1>Tortuga Studio</h1>
            <p className="soft">Draw it, code it, and play it while it changes.</p>
          </div>
          <div className="welcome-actions">
            <IconButton
              icon={Settings}
              label="Preferences"
              keys="Mod+,"
              onClick={() => runCommand("studio.preferences")}
            />
            <Button icon={GraduationCap} onClick={() => runCommand("help.tutorial")}>
              Tutorial
            </Button>
            <Button icon={FolderOpen} onClick={() => runCommand("project.open")}>
              Open project…
            </Button>
            <Button look="primary" icon={Plus} onClick={() => runCommand("project.new")}>
              New project…
            </Button>
          </div>
        </header>

        <section>
          <h2>Recent</h2>
          {recents.length === 0 && (
            <p className="soft">
              The projects that you open will be listed here. Start a new one, or try an example.
            </p>
          )}
          <ul>
            {recents.map((project) => (
              <RecentRow key={project.root} project={project} leave={leave} />
            ))}
          </ul>
        </section>

        <section>
          <h2>
            Examples <span className="soft">Each opens as a copy of your own.</span>
          </h2>
          {[...new Set(examples.map(({ group }) => group))].map((group) => (
            <ExampleGroup
              key={group}
              title={group}
              leave={leave}
              examples={examples.filter((example) => example.group === group)}
            />
          ))}
        </section>

        <footer className="soft">Version {version}</footer>
      </div>
    </main>
  );
}
