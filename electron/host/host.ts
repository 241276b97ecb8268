import type { Launch } from "./contract";
import { installationPath } from "./installation";
import type { Caller, Platform } from "./platform";
import { createCalls, type EarlierAddresses } from "./server/calls";
import { createHandler, type Handler } from "./server/handler";
import { LaunchSecret } from "./server/secret";
import { findHome, type Home } from "./user/home";
import { Projects } from "./user/projects";
import { Settings } from "./user/settings";

/** What a window is asked to show. */
export type Target = Omit<Launch, "secret">;

const FIRST_EXAMPLE = "platformer";

/** All that the studio's page needs from Node, as one handler of requests. */
export class Host {
  readonly fetch: Handler;
  readonly settings: Settings;
  /** Set by browser mode, once it has a port. */
  earlierAddresses: EarlierAddresses | undefined;
  private readonly secret = new LaunchSecret();
  private readonly projects: Projects;

  constructor(
    platform: Platform,
    home: Home = findHome(undefined, platform.documentsFolder),
    readonly built: string = installationPath("dist"),
  ) {
    this.settings = new Settings(home.settings);
    this.projects = new Projects(home.projects, this.settings, platform);

    const calls = createCalls(platform, this.settings, this.projects, () => this.earlierAddresses);
    this.fetch = createHandler({ secret: this.secret, calls, projects: this.projects, built });
  }

  /** The secret travels in the fragment, which a browser sends to no server. */
  address(origin: string, target: Target, caller?: Caller): string {
    const parameters = new URLSearchParams({ secret: this.secret.for(caller) });
    for (const [name, value] of Object.entries(target)) if (value !== undefined) parameters.set(name, value);
    return `${origin}/#${parameters}`;
  }

  /** On the very first start, a launch on nothing becomes one on a personal copy of the platformer. */
  async withFirstProject(target: Target): Promise<Target> {
    if (target.project || target.view || !this.settings.isFirstStart()) return target;

    try {
      return { ...target, project: (await this.projects.copyExample(FIRST_EXAMPLE)).root };
    } catch {
      // From the welcome screen the user can choose another place, and is told what goes wrong.
      return target;
    }
  }

  /** Waits for the writes that are under way, and lets go of everything that keeps the process alive. */
  async close(): Promise<void> {
    await this.projects.close();
    await this.settings.drained();
  }
}
