import { onReturn } from "../host/returning";
import { loadStudioInfo, useStudio } from "../host/studio-info";
import { adoptPreferences, changesMade, usePreferences } from "./store";

/** Only what has changed in the file is taken, so a choice that could not be stored still holds here. */
async function catchUp(): Promise<void> {
  const [made, seen] = [await changesMade(), useStudio.getState().preferences];
  await loadStudioInfo();
  // An answer from before a change that was made here would take that change back.
  if (made !== (await changesMade())) return;

  const changed = Object.entries(useStudio.getState().preferences).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(seen[name]),
  );
  if (changed.length > 0) adoptPreferences({ ...usePreferences.getState(), ...Object.fromEntries(changed) });
}

/** Takes in the preferences and recent projects that another window has changed. */
export function followOtherWindows(): void {
  // A host that has stopped is reported elsewhere.
  const look = (): void => void catchUp().catch(() => {});

  onReturn(look);
  // The Electron shell sets this for all of its windows, and recolours their controls.
  matchMedia("(prefers-color-scheme: light)").addEventListener("change", look);
}
