import "./workbench.css";
import "./layout.css";
import { type ReactNode, useState } from "react";
import { Group, type GroupProps, Panel, Separator } from "react-resizable-panels";
import { CommandButton } from "../../base/commands/CommandButton";
import { Coverable } from "../../base/commands/Coverable";
import { useConnection } from "../../base/host/events";
import { setPreferences, usePreferences } from "../../base/preferences/store";
import { Banner } from "../../base/ui/Notices";
import { useJournal } from "../../model/documents/journal";
import { useLayout } from "../../model/layout/store";
import { PreviewPanel } from "../../preview/page/PreviewPanel";
import { WithManual } from "../manual/WithManual";
import { OutputPanel } from "../panels/OutputPanel";
import { Tree } from "../tree/Tree";
import { EditorArea } from "./EditorArea";
import { foldPanels } from "./layout-commands";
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

function Splitter({ label, isFixed }: { label: string; isFixed: boolean }): ReactNode {
  return <Separator className="splitter" aria-label={label} inert={isFixed} />;
}

function Panels(): ReactNode {
  const { isFolded, gamePlace } = useLayout();
  const isFilled = gamePlace === "filling";
  const areSidesCovered = isFilled || isFolded;
  const isSideFixed = areSidesCovered || gamePlace === "popped-out";
  const over = isFilled ? "game" : isFolded ? "editors" : undefined;

  return (
    <div className="workbench-panels" data-over={over} data-game={gamePlace}>
      <RememberedGroup name="columns" disabled={areSidesCovered}>
        <Panel id="tree" defaultSize={196} minSize={130} collapsible inert={areSidesCovered}>
          <Tree />
        </Panel>
        <Splitter label="Resize the project tree" isFixed={areSidesCovered} />
        <Panel id="editor" minSize={320}>
          <div className="editor-column">
            <Coverable isCovered={isFilled}>
              <WithManual orientation="vertical">
                <EditorArea />
              </WithManual>
            </Coverable>
          </div>
        </Panel>
        <Splitter label="Resize the game" isFixed={areSidesCovered} />
        <Panel id="side" defaultSize="32%" minSize={280} inert={over === "editors"}>
          <RememberedGroup name="side" orientation="vertical" disabled={isSideFixed}>
            <Panel id="game" defaultSize="62%" minSize={240}>
              <section className="panel game-panel" aria-label="Game">
                <PreviewPanel />
              </section>
            </Panel>
            <Splitter label="Resize the console" isFixed={isSideFixed} />
            <Panel id="output" minSize={36} inert={isFilled}>
              <OutputPanel />
            </Panel>
          </RememberedGroup>
        </Panel>
      </RememberedGroup>
      {over === "editors" && (
        <CommandButton
          className="unfold"
          command={foldPanels}
          label="Unfold the side panels"
          pressed={undefined}
        />
      )}
    </div>
  );
}

export function Workbench(): ReactNode {
  return (
    <div className="workbench">
      <TitleBar />
      <SafetyBanner />
      <Panels />
    </div>
  );
}
