import { existsSync } from "node:fs";
import path from "node:path";
import * as z from "zod";
import type { RecentProject } from "../contract";
import { explaining } from "../failures";
import { SettingsFile } from "./settings-file";

const MOST_RECENTS = 20;

const PREFERENCES = z.object({ preferences: z.record(z.string(), z.unknown()) });
const RECENTS = z.object({
  recents: z.array(z.object({ root: z.string(), name: z.string(), title: z.string(), openedAt: z.number() })),
});

const PLACE = z.object({
  x: z.number(),
  y: z.number(),
  width: z.number().positive(),
  height: z.number().positive(),
  maximized: z.boolean(),
});
const WINDOW = z.object({ place: PLACE.optional() });

/** Where a window is. The size and position are those that it has when it is not maximised. */
export type WindowPlace = z.infer<typeof PLACE>;

/** The user's preferences and recent projects, and where the studio's window last was. */
export class Settings {
  private readonly preferencesFile: SettingsFile<z.infer<typeof PREFERENCES>>;
  private readonly recentsFile: SettingsFile<z.infer<typeof RECENTS>>;
  private readonly windowFile: SettingsFile<z.infer<typeof WINDOW>>;

  constructor(folder: string) {
    const fileOf = (name: string): string => path.join(folder, `${name}.json`);
    this.preferencesFile = new SettingsFile(fileOf("preferences"), PREFERENCES, { preferences: {} });
    this.recentsFile = new SettingsFile(fileOf("recents"), RECENTS, { recents: [] });
    this.windowFile = new SettingsFile(fileOf("window"), WINDOW, {});
  }

  isFirstStart(): boolean {
    return !this.recentsFile.exists();
  }

  preferences(): Record<string, unknown> {
    return this.preferencesFile.read().preferences;
  }

  setPreferences(changed: Record<string, unknown>): Promise<void> {
    return explaining("save the preferences", () =>
      this.preferencesFile.update(({ preferences }) => ({ preferences: { ...preferences, ...changed } })),
    );
  }

  /** Newest first. A project on a disk that is unplugged is left out, but not forgotten. */
  recents(): RecentProject[] {
    return this.recentsFile.read().recents.filter(({ root }) => existsSync(root));
  }

  remember(project: RecentProject): Promise<void> {
    return this.recentsFile.update(({ recents }) => ({
      recents: [project, ...recents.filter(({ root }) => root !== project.root)].slice(0, MOST_RECENTS),
    }));
  }

  forget(forgotten: string): Promise<void> {
    return this.recentsFile.update(({ recents }) => ({
      recents: recents.filter(({ root }) => root !== forgotten),
    }));
  }

  windowPlace(): WindowPlace | undefined {
    return this.windowFile.read().place;
  }

  setWindowPlace(place: WindowPlace): Promise<void> {
    return this.windowFile.update(() => ({ place }));
  }

  async drained(): Promise<void> {
    await Promise.all([
      this.preferencesFile.drained(),
      this.recentsFile.drained(),
      this.windowFile.drained(),
    ]);
  }
}
