import "./workbench.css";
import { type ReactNode, useState } from "react";
import { Group, type GroupProps, Panel, Separator } from "react-resizable-panels";
import { useConnection } from "../../base/host/events";
import { setPreferences, usePreferences } from "../../base/preferences/store";
import { Banner } from "../../base/ui/Notices";
import { useJournal } from "../../model/documents/journal";
import { PreviewPanel } from "../../preview/page/PreviewPanel";
import { WithManual } from "../manual/WithManual";
import { OutputPanel } from "../panels/OutputPanel";
import { Tree } from "../tree/Tree";
import { EditorArea } from "./EditorArea";
import { TitleBar } from "./TitleBar";

/** Panels whose sizes come back at the next start. */
function RememberedGroup({ name, ...rest }: { name: string } & GroupProps): ReactNode {
  const [stored] = useState(() => usePreferences.getState().layouts[name]);
  return (
    <Group
      defaultLayout={stored}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        if (isUserInteraction)
          setPreferences({ layouts: { ...usePreferences.getState().layouts, [name]: layout } });
      }}
      {...rest}
    />
  );
}

function SafetyBanner(): ReactNode {
  const { lost } = useConnection();
  const { failure } = useJournal();

  if (lost) {
    return (
      <Banner
        tone="error"
        message="The tortuga command has stopped, so nothing can be saved. Start it again: your unsaved edits from before it stopped will come back."
      />
    );
  }
  return failure && <Banner tone="warning" message={`Unsaved edits are not being backed up. ${failure}`} />;
}

export function Workbench(): ReactNode {
  return (
    <div className="workbench">
      <TitleBar />
      <SafetyBanner />
      <div className="workbench-panels">
        <RememberedGroup name="columns">
          <Panel id="tree" defaultSize={196} minSize={130} collapsible>
            <Tree />
          </Panel>
          <Separator className="splitter" aria-label="Resize the project tree" />
          <Panel id="editor" minSize={320}>
            <WithManual orientation="vertical">
              <EditorArea />
            </WithManual>
          </Panel>
          <Separator className="splitter" aria-label="Resize the game" />
          <Panel id="side" defaultSize="32%" minSize={280}>
            <RememberedGroup name="side" orientation="vertical">
              <Panel id="game" defaultSize="62%" minSize={240}>
                <section className="panel" aria-label="Game">
                  <PreviewPanel />
                </section>
              </Panel>
              <Separator className="splitter" aria-label="Resize the console" />
              <Panel id="output" minSize={36}>
                <OutputPanel />
              </Panel>
            </RememberedGroup>
          </Panel>
        </RememberedGroup>
      </div>
    </div>
  );
}
