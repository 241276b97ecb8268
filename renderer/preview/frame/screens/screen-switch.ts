import type { DeviceRequests } from "../../../../engine/console/device-requests";
import type { InputEvent } from "../../../../engine/console/input-event";
import type { Picture } from "../../../../engine/graphics/picture";
import { HeldInput } from "../session/held-input";
import type { Screen } from "./screen";

/** Moves a running game from one screen to another, with its picture and its clock. No key stays held. */
export class ScreenSwitch implements Screen {
  private picture?: Picture;
  private requests?: DeviceRequests;
  private waiting: ((now: number) => void)[] = [];
  private readonly held = new HeldInput();
  /** What is left over from the screens before this one. */
  private leftOver: InputEvent[] = [];

  constructor(private screen: Screen) {}

  use(next: Screen): void {
    if (next === this.screen) return;

    // A window that has closed cannot say that its keys came up.
    const last = this.pollInput();
    this.leftOver = [...last, ...this.held.changesTo(new HeldInput(), [])];
    this.screen.resetInput();

    this.screen = next;
    if (this.picture) next.show(this.picture);
    if (this.requests) next.askDevices({ ...this.requests, rumbles: [] });
    if (this.waiting.length > 0) this.awaitRefresh();
  }

  /** The picture must stay as it is until the next one. */
  show(picture: Picture): void {
    this.picture = picture;
    this.screen.show(picture);
  }

  onNextFrame(action: (now: number) => void): void {
    if (this.waiting.push(action) === 1) this.awaitRefresh();
  }

  pollInput(): readonly InputEvent[] {
    const polled = this.screen.pollInput();
    const events = this.leftOver.length > 0 ? [...this.leftOver.splice(0), ...polled] : polled;
    this.held.follow(events);
    return events;
  }

  resetInput(): void {
    this.screen.resetInput();
  }

  askDevices(requests: DeviceRequests): void {
    this.requests = requests;
    this.screen.askDevices(requests);
  }

  private awaitRefresh(): void {
    const { screen } = this;
    screen.onNextFrame((now) => {
      if (screen === this.screen) for (const action of this.waiting.splice(0)) action(now);
    });
  }
}
