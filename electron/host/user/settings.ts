import { existsSync } from "node:fs";
import path from "node:path";
import * as z from "zod";
import type { RecentProject } from "../contract";
import { explaining } from "../failures";
import { handoverKey } from "./handover-key";
import { SettingsFile } from "./settings-file";

const MOST_RECENTS = 20;
const MOST_PORTS = 8;

const PREFERENCES = z.object({ preferences: z.record(z.string(), z.unknown()) });
const RECENTS = z.object({
  recents: z.array(z.object({ root: z.string(), name: z.string(), title: z.string(), openedAt: z.number() })),
});

const PORTS = z.object({ ports: z.array(z.number().int().min(1).max(65535)) });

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
  private readonly portsFile: SettingsFile<z.infer<typeof PORTS>>;

  constructor(private readonly folder: string) {
    const fileOf = (name: string): string => path.join(folder, `${name}.json`);
    this.preferencesFile = new SettingsFile(fileOf("preferences"), PREFERENCES, { preferences: {} });
    this.recentsFile = new SettingsFile(fileOf("recents"), RECENTS, { recents: [] });
    this.windowFile = new SettingsFile(fileOf("window"), WINDOW, {});
    this.portsFile = new SettingsFile(fileOf("ports"), PORTS, { ports: [] });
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

  /** The ports of browser mode at which a browser may still hold edits, newest first. */
  ports(): number[] {
    return this.portsFile.read().ports;
  }

  async rememberPort(port: number): Promise<void> {
    if (this.ports().includes(port)) return;
    await this.portsFile.update(({ ports }) => ({
      ports: [...new Set([port, ...ports])].slice(0, MOST_PORTS),
    }));
  }

  forgetPorts(forgotten: number[]): Promise<void> {
    return this.portsFile.update(({ ports }) => ({
      ports: ports.filter((port) => !forgotten.includes(port)),
    }));
  }

  handoverKey(): string | null {
    return handoverKey(this.folder);
  }

  async drained(): Promise<void> {
    await Promise.all([
      this.preferencesFile.drained(),
      this.recentsFile.drained(),
      this.windowFile.drained(),
      this.portsFile.drained(),
    ]);
  }
}
