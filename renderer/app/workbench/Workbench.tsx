import "./workbench.css";
import "./layout.css";
import { type ReactNode, useEffect, useState } from "react";
import { Group, type GroupProps, type Layout, Panel, Separator, useGroupRef } from "react-resizable-panels";
import { CommandButton } from "../../base/commands/CommandButton";
import { Coverable } from "../../base/commands/Coverable";
import { areaProps } from "../../base/keyboard/areas";
import { setPreferences, usePreferences } from "../../base/preferences/store";
import { useLayout } from "../../model/layout/store";
import { PreviewPanel } from "../../preview/page/PreviewPanel";
import { WithManual } from "../manual/WithManual";
import { OutputPanel } from "../panels/OutputPanel";
import { Tree } from "../tree/Tree";
import { EditorArea } from "./EditorArea";
import { foldPanels } from "./layout-commands";
import { SafetyBanner } from "./SafetyBanner";
import { TitleBar } from "./TitleBar";

const TREE_PIXELS = 196;
const SIDE_PERCENT = 32;
const GAME_PERCENT = 62;

function usualColumns(): Layout {
  const tree = (100 * TREE_PIXELS) / innerWidth;
  return { tree, editor: 100 - tree - SIDE_PERCENT, side: SIDE_PERCENT };
}

function usualSide(): Layout {
  return { game: GAME_PERCENT, output: 100 - GAME_PERCENT };
}

/** Panels whose sizes come back at the next start. */
function RememberedGroup({
  name,
  usual,
  ...rest
}: { name: string; usual(): Layout } & GroupProps): ReactNode {
  const [stored] = useState(() => usePreferences.getState().layouts[name]);
  const group = useGroupRef();

  useEffect(
    () =>
      usePreferences.subscribe((now, before) => {
        const isReset = before.layouts[name] && !now.layouts[name];
        if (isReset) group.current?.setLayout(usual());
      }),
    [name, group, usual],
  );

  return (
    <Group
      groupRef={group}
      defaultLayout={stored}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        if (isUserInteraction)
          setPreferences({ layouts: { ...usePreferences.getState().layouts, [name]: layout } });
      }}
      {...rest}
    />
  );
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
      <RememberedGroup name="columns" usual={usualColumns} disabled={areSidesCovered}>
        <Panel id="tree" defaultSize={TREE_PIXELS} minSize={130} collapsible inert={areSidesCovered}>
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
        <Panel id="side" defaultSize={`${SIDE_PERCENT}%`} minSize={280} inert={over === "editors"}>
          <RememberedGroup name="side" usual={usualSide} orientation="vertical" disabled={isSideFixed}>
            <Panel id="game" defaultSize={`${GAME_PERCENT}%`} minSize={240}>
              <section className="panel game-panel" aria-label="Game" {...areaProps("game")}>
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
