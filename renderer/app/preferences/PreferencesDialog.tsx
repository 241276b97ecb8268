import "./preferences.css";
import { Tabs } from "radix-ui";
import type { ReactNode } from "react";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { PreferenceList } from "./PreferenceList";
import { ShortcutList } from "./ShortcutList";

type Part = "general" | "shortcuts";

function PreferencesDialog({ part, close }: { part: Part; close(): void }): ReactNode {
  return (
    <Dialog title="Preferences" size="medium" onClose={close}>
      <Tabs.Root className="preferences" defaultValue={part}>
        <Tabs.List className="preferences-tabs" aria-label="Parts of the preferences">
          <Tabs.Trigger value="general">General</Tabs.Trigger>
          <Tabs.Trigger value="shortcuts">Shortcuts</Tabs.Trigger>
        </Tabs.List>
        <Tabs.Content value="general" className="preferences-part" tabIndex={-1}>
          <PreferenceList />
        </Tabs.Content>
        <Tabs.Content value="shortcuts" className="preferences-part" tabIndex={-1}>
          <ShortcutList takesFocus={part === "shortcuts"} />
        </Tabs.Content>
      </Tabs.Root>
    </Dialog>
  );
}

export function showPreferences(part: Part): Promise<void> {
  return showDialog((close) => <PreferencesDialog part={part} close={() => close()} />);
}
