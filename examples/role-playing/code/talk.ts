import { escapeTags } from "tortuga";
import { Dialogue } from "tortuga/kit";
import type { App } from "./app";
import type { Progress } from "./progress";

/** Puts the lines of assets/text into a dialogue box. */
export class Talk {
  readonly dialogue: Dialogue;

  constructor(
    private readonly app: App,
    private readonly progress: Progress,
  ) {
    this.dialogue = new Dialogue(app.game, () => ({
      skin: app.skin,
      lines: 2,
      speed: app.tuning.lettersPerSecond,
      accept: app.actions.controls("use"),
    }));
  }

  async say(key: string, blanks: Record<string, string> = {}) {
    for (const { text, name } of this.pages(key, blanks)) await this.dialogue.say(text, { name });
  }

  /** Offers answers, which are keys under `labels`, on the last page. It gives the one chosen. */
  async ask(key: string, answers: string[]) {
    const pages = this.pages(key, {});
    const last = pages[pages.length - 1];
    for (const { text, name } of pages.slice(0, -1)) await this.dialogue.say(text, { name });

    const labels = answers.map((answer) => this.app.label(answer));
    return answers[await this.dialogue.ask(last.text, labels, { name: last.name })];
  }

  private pages(key: string, blanks: Record<string, string>) {
    const lines = this.app.text("lines", key, { name: escapeTags(this.progress.name), ...blanks });

    return lines
      .trim()
      .split("\n")
      .map((line) => {
        const spoken = line.match(/^(\S+): (.*)/);
        return spoken ? { name: spoken[1], text: spoken[2] } : { text: line };
      });
  }
}
