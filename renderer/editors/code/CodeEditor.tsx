import "./code.css";
import { ArrowLeft, Lock } from "lucide-react";
import { type ReactNode, useEffect, useLayoutEffect, useRef } from "react";
import { nameOf } from "../../../engine/formats/files/project-paths";
import { useCommands } from "../../base/commands/registry";
import { useKeyboardHome } from "../../base/keyboard/keyboard-home";
import { Button } from "../../base/ui/Button";
import { useWorkbench } from "../../model/tabs/store";
import { CODE_COMMANDS } from "./commands";
import { reveal, showFile, showPlace, useLibrary, view } from "./view";

function LibraryBar({ path }: { path: string }): ReactNode {
  const library = useLibrary((state) => state.path);
  if (library === undefined) return null;

  return (
    <div className="bar code-library">
      <Lock />
      <span className="ellipsis">{library.replace(/^.*node_modules\//, "")}</span>
      <span className="soft">Read-only</span>
      <span className="spacer" />
      <Button icon={ArrowLeft} onClick={() => reveal()}>
        Back to {nameOf(path)} <kbd>Esc</kbd>
      </Button>
    </div>
  );
}

export default function CodeEditor({ path }: { path: string }): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const request = useWorkbench((workbench) => workbench.reveal);
  useCommands(CODE_COMMANDS);

  // A layout effect is undone while the editor is still in the page, where its scroll position can be read.
  useLayoutEffect(() => showFile(path, container.current as HTMLElement), [path]);

  useEffect(() => {
    if (request?.path !== path) return;

    showPlace(request.place);
    useWorkbench.setState({ reveal: undefined });
  }, [request, path]);
  useKeyboardHome(container, () => view.focus());

  return (
    <>
      <LibraryBar path={path} />
      <div ref={container} className="code-area" />
    </>
  );
}
