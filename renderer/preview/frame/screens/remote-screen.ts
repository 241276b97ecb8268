import type { DeviceRequests } from "../../../../engine/console/device-requests";
import type { InputEvent } from "../../../../engine/console/input-event";
import type { Picture } from "../../../../engine/graphics/picture";
import { EventQueue } from "../../../../engine/web/event-queue";
import type { FromScreen, ToScreen } from "../../messages/screen-messages";
import type { Screen } from "./screen";

/** The screen in the game's own window, whose refreshes go on while the studio's window is hidden. */
export class RemoteScreen implements Screen {
  private readonly input = new EventQueue();
  private waiting?: (now: number) => void;
  private isPacing = false;

  constructor(
    private readonly port: MessagePort,
    private readonly onVisibility: (isVisible: boolean) => void,
  ) {
    port.onmessage = ({ data }: MessageEvent<FromScreen>) => this.receive(data);
  }

  show(picture: Picture): void {
    this.send({ type: "picture", picture });
  }

  onNextFrame(action: (now: number) => void): void {
    this.waiting = action;
    this.pace(true);
  }

  pollInput(): readonly InputEvent[] {
    return this.input.take();
  }

  resetInput(): void {
    this.send({ type: "resetInput" });
  }

  askDevices(requests: DeviceRequests): void {
    this.send({ type: "askDevices", requests });
  }

  close(): void {
    this.port.onmessage = null;
    this.port.close();
  }

  private receive(message: FromScreen): void {
    if (message.type === "visibility") this.onVisibility(message.isVisible);
    else if (message.type === "refresh") this.refresh(message.at - performance.timeOrigin);
    else for (const event of message.events) this.input.push(event);
  }

  private refresh(now: number): void {
    const action = this.waiting;
    this.waiting = undefined;
    action?.(now);
    if (!this.waiting) this.pace(false);
  }

  private pace(isOn: boolean): void {
    if (isOn !== this.isPacing) this.send({ type: "pace", isOn });
    this.isPacing = isOn;
  }

  private send(message: ToScreen): void {
    this.port.postMessage(message);
  }
}
