import type { CartBuild } from "../../../../electron/host/contract";
import { locateError } from "../../../../engine/loading/locate-error";
import type { Problem } from "../../../../engine/problems/problem";
import { same } from "../../../model/documents/patch";
import { appendLog, type LogMessage } from "../../../model/log/log";
import { setProblems } from "../../../model/problems/problems";
import { useProject } from "../../../model/project/store";
import type { CartCode, CodeFrames, Crash, LogEntry, SessionStatus } from "../../messages/frame-messages";
import { usePreview } from "../state/preview-store";

/** An old build runs on while newer ones replay, and still needs its map. */
const MOST_BUILDS = 16;
const MOST_PLACES = 500;

interface KnownBuild {
  sourceMap: string;
  /** Reading a map is slow, and a cart logs from the same few places over and over. */
  places: Map<string, Problem>;
}

function sourceOf({ file, line, column }: Problem): LogMessage["source"] {
  return line === undefined ? undefined : { file, line, column };
}

/** Shows what the frame says of its runs, with positions in a build turned into lines of the project. */
export class RunReports {
  /** The newest build. */
  cart?: CartCode;

  private readonly builds = new Map<number, KnownBuild>();
  private crash?: Crash;

  /** Gives the code to run, unless it is the same as before: then only its lines may have moved. */
  adopt({ code, sourceMap }: CartBuild): CartCode | undefined {
    const before = this.cart;
    this.cart = before?.code === code ? before : { build: (before?.build ?? 0) + 1, code, sourceMap };
    this.builds.set(this.cart.build, { sourceMap, places: new Map() });
    this.builds.delete(this.cart.build - MOST_BUILDS);

    this.showCrash();
    return this.cart === before ? undefined : this.cart;
  }

  showStatus({ started, replayed, crash }: SessionStatus): void {
    const isNews = !same(crash, this.crash);
    this.crash = crash;
    usePreview.setState({ started, replayed });
    if (!isNews) return;

    const problem = this.showCrash();
    if (problem) appendLog([{ level: "error", text: problem.message, source: sourceOf(problem) }]);
  }

  showLog(entries: readonly LogEntry[]): void {
    appendLog(
      entries.map(({ level, text, build, frames }) => ({
        level,
        text,
        source: sourceOf(this.locate(build, frames)),
      })),
    );
  }

  private showCrash(): Problem | undefined {
    const { crash } = this;
    const problem = crash && { ...this.locate(crash.build, crash.frames), message: crash.message };
    usePreview.setState({ crash: problem, crashTick: crash?.tick });
    setProblems("run", problem ? [problem] : []);
    return problem;
  }

  private locate(build: number, frames: CodeFrames): Problem {
    const entry = useProject.getState().entry ?? "";
    const known = this.builds.get(build);
    if (!known) return { severity: "error", file: entry, message: "" };

    const key = JSON.stringify(frames);
    const place = known.places.get(key) ?? locateError({ message: "", frames }, known.sourceMap, entry);
    if (known.places.size < MOST_PLACES) known.places.set(key, place);
    return place;
  }
}
