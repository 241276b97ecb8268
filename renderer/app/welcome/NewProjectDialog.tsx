import { type ReactNode, useState } from "react";
import { call } from "../../base/host/client";
import { useStudio } from "../../base/host/studio-info";
import { Button } from "../../base/ui/Button";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { Field } from "../../base/ui/Field";
import { reportFailure } from "../../base/ui/toasts";
import { ExampleCard } from "./ExampleCard";
import { chooseFolder } from "./FolderDialog";
import { switchTo } from "./switching";

function NewProjectDialog({ close }: { close(): void }): ReactNode {
  const { examples, projectsFolder } = useStudio();
  const templates = examples
    .filter((example) => example.template)
    .sort((one, other) => one.id.localeCompare(other.id));
  const [name, setName] = useState("My game");
  const [parent, setParent] = useState(projectsFolder);
  const [template, setTemplate] = useState(templates[0]?.id ?? "");

  async function browse(): Promise<void> {
    setParent((await chooseFolder("Where the project goes")) ?? parent);
  }

  async function create(): Promise<void> {
    await switchTo((await call("project.create", { parent, name: name.trim(), template })).root);
  }

  return (
    <Dialog
      title="New project"
      size="medium"
      onClose={close}
      submit={{ label: "Create", disabled: !name.trim(), run: create }}
    >
      <Field label="Name">
        <input className="input" value={name} onChange={(event) => setName(event.target.value)} />
      </Field>
      <fieldset className="field">
        <legend className="field-label">Start from</legend>
        <div className="example-cards templates">
          {templates.map((example) => (
            <ExampleCard
              key={example.id}
              example={example}
              aria-pressed={example.id === template}
              onClick={() => setTemplate(example.id)}
            />
          ))}
        </div>
        <p className="soft template-about">{templates.find(({ id }) => id === template)?.description}</p>
      </fieldset>
      <div className="field-row">
        <Field label="In the folder">
          <input
            className="input"
            spellCheck={false}
            value={parent}
            onChange={(event) => setParent(event.target.value)}
          />
        </Field>
        <Button onClick={() => browse().catch(reportFailure)}>Browse…</Button>
      </div>
    </Dialog>
  );
}

export function newProject(): Promise<void> {
  return showDialog((close) => <NewProjectDialog close={() => close()} />);
}
