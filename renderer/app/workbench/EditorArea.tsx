import { Bug, FileQuestionMark, FileX, MousePointerClick } from "lucide-react";
import { type ReactNode, type RefObject, useEffect, useRef } from "react";
import { ErrorBoundary, type FallbackProps } from "react-error-boundary";
import { useShallow } from "zustand/react/shallow";
import { nameOf } from "../../../engine/formats/files/project-paths";
import { areaProps } from "../../base/keyboard/areas";
import { describeKeys } from "../../base/keyboard/keys";
import { isInModal } from "../../base/keyboard/own-keys";
import { Button } from "../../base/ui/Button";
import { useDialogs } from "../../base/ui/dialogs";
import { EmptyState } from "../../base/ui/Notices";
import { messageOf, reportFailure } from "../../base/ui/toasts";
import { cancelEdit, showAsText } from "../../model/documents/editing";
import { loadDocuments } from "../../model/documents/reading";
import { useDocuments } from "../../model/documents/store";
import { kindOf, useProject } from "../../model/project/store";
import { useWorkbench } from "../../model/tabs/store";
import { DocumentBanners } from "./DocumentBanners";
import { EDITORS, editorFor } from "./editors";
import { Tabs } from "./Tabs";

function EditorCrash({ path, error, resetErrorBoundary }: FallbackProps & { path: string }): ReactNode {
  return (
    <EmptyState
      icon={Bug}
      title="This editor stopped"
      hint={`${messageOf(error)} Your edits are kept, and can be saved.`}
    >
      <div className="field-row">
        <Button onClick={resetErrorBoundary}>Try again</Button>
        {kindOf(path) !== "text" && <Button onClick={() => showAsText(path, true)}>Open as text</Button>}
      </div>
    </EmptyState>
  );
}

function FileEditor({ path }: { path: string }): ReactNode {
  const exists = useProject(({ entries }) => entries.some((entry) => entry.path === path));
  const { editor, unreadable } = useDocuments(
    useShallow(({ documents }) => {
      const document = documents.get(path);
      const opens = !document?.disk?.isBinary || document.disk.foreign || document.dirty;
      return {
        editor: document && editorFor(document),
        unreadable: opens ? undefined : (document?.disk?.problems[0]?.message ?? ""),
      };
    }),
  );

  useEffect(() => {
    if (exists && !editor) loadDocuments([path]).catch(reportFailure);
  }, [path, exists, editor]);

  if (!editor) {
    const hint = "It was moved or deleted outside the studio. If it comes back, it opens here again.";
    return exists ? null : <EmptyState icon={FileX} title={`${nameOf(path)} is gone`} hint={hint} />;
  }
  if (unreadable !== undefined) {
    return (
      <EmptyState icon={FileQuestionMark} title={`${nameOf(path)} cannot be opened here`} hint={unreadable} />
    );
  }

  const Editor = EDITORS[editor];
  return (
    <>
      <DocumentBanners path={path} />
      <div className="editor">
        <ErrorBoundary
          key={editor}
          onError={() => cancelEdit(path)}
          fallbackRender={(props) => <EditorCrash path={path} {...props} />}
        >
          <Editor path={path} />
        </ErrorBoundary>
      </div>
    </>
  );
}

/** The area takes the keyboard without waiting for its editor to load, but does wait for any dialog to close. */
function useKeyboardRequests(area: RefObject<HTMLElement | null>): void {
  const wantsKeyboard = useWorkbench((workbench) => workbench.wantsKeyboard);
  const isDialogOpen = useDialogs(({ dialogs }) => dialogs.length > 0);

  useEffect(() => {
    if (!wantsKeyboard || isDialogOpen) return;
    useWorkbench.setState({ wantsKeyboard: false });
    if (!isInModal(document.activeElement)) area.current?.focus({ preventScroll: true });
  }, [area, wantsKeyboard, isDialogOpen]);
}

export function EditorArea(): ReactNode {
  const area = useRef<HTMLElement>(null);
  useKeyboardRequests(area);
  const active = useWorkbench((workbench) => workbench.active);
  const hint = `Click a file on the left, or press ${describeKeys("Mod+P")} to find one by name.`;
  return (
    <main ref={area} className="panel" aria-label="Editor" {...areaProps("editor")}>
      {active === undefined ? (
        <EmptyState icon={MousePointerClick} title="Nothing is open" hint={hint} />
      ) : (
        <>
          <Tabs />
          <FileEditor key={active} path={active} />
        </>
      )}
    </main>
  );
}
