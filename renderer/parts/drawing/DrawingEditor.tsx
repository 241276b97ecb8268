import type { Gesture, Press } from "../canvas/gesture";
import "./drawing.css";
import type { ComponentProps, ReactNode } from "react";
import { type Command, useCommands } from "../../base/commands/registry";
import { usePreferences } from "../../base/preferences/store";
import { themeColor } from "../../base/preferences/theme";
import { Canvas, type Scene } from "../canvas/Canvas";
import { CanvasStatus } from "../canvas/CanvasStatus";
import { outlineBox, outlineMask, paintGrid, paintMirrorAxes, wholeBox } from "../canvas/guides";
import type { Subject } from "../canvas/views";
import type { Point } from "../grids/grids";
import { editCommands } from "./edit-commands";
import { beginTool } from "./gesture";
import { desks, type Paper } from "./paper";
import { paintPointer, type StampPainter } from "./pointer-preview";
import { ToolOptionsBar } from "./ToolOptionsBar";
import { ToolRail } from "./ToolRail";
import { useToolOptions } from "./tool-options";
import { toolEntry } from "./tools/toolbox";

interface DrawingEditorProps {
  paper: Paper;
  /** The canvas's accessible name. */
  label: string;
  subject: Subject;
  menu: ComponentProps<typeof ToolOptionsBar>["menu"];
  /** Every how many cells the grid has a stronger line. */
  majorGrid?: number;
  paint(scene: Scene): void;
  changedCells?: ComponentProps<typeof Canvas>["changedCells"];
  /** Draws above the grid. */
  paintOver?(scene: Scene): void;
  paintStamp: StampPainter;
  describe?(cell: Point): string;
  /** For a tool that the editor itself works. */
  begin?(press: Press): Gesture | undefined;
  /** They take the place of any drawing commands with the same ids. */
  commands?: Command[];
  toggles?: ReactNode;
  /** Lies over the canvas. */
  overlay?: ReactNode;
  sidebar: ReactNode;
  footer?: ReactNode;
}

/** The tools, the canvas and the bars that the sprite, tile and map editors share. */
export function DrawingEditor(props: DrawingEditorProps): ReactNode {
  const { paper } = props;
  const { tool, selection } = desks.use(paper.path);
  const { mirrorX, mirrorY } = useToolOptions((options) => options[paper.family]);
  const showsGrid = usePreferences((preferences) => preferences.grid);
  useCommands([...editCommands(paper), ...(props.commands ?? [])]);

  function paint(scene: Scene): void {
    props.paint(scene);
    if (showsGrid) paintGrid(scene, props.majorGrid ?? 1);
    outlineBox(scene, wholeBox(scene), themeColor(paper.wraps ? "--accent" : "--line-strong"));
    props.paintOver?.(scene);
    paintMirrorAxes(scene, mirrorX, mirrorY);
    if (selection) outlineMask(scene, selection.mask, selection, "dashed");
  }

  return (
    <div className="drawing-editor">
      <ToolOptionsBar paper={paper} menu={props.menu}>
        {props.toggles}
      </ToolOptionsBar>
      <ToolRail paper={paper} />
      <div className="drawing-area">
        <Canvas
          path={paper.path}
          label={props.label}
          subject={props.subject}
          paint={paint}
          changedCells={props.changedCells}
          paintPointer={(scene, pointer) => paintPointer(scene, pointer, paper, props.paintStamp)}
          begin={(press) => beginTool(paper, press) ?? props.begin?.(press)}
          pans={() => desks.get(paper.path).tool === "hand"}
        >
          {props.overlay}
        </Canvas>
        <CanvasStatus
          path={paper.path}
          hint={paper.refusal ?? toolEntry(tool).hint}
          describe={props.describe}
        />
      </div>
      <div className="editor-sidebar">{props.sidebar}</div>
      {props.footer && <div className="editor-footer">{props.footer}</div>}
    </div>
  );
}
