import type { PlayoutMessage } from "../audio/playout";
import type { Wants } from "../audio/streaming/feeder";
import { workletModule } from "./worklet.generated";

export type Send = (message: PlayoutMessage) => void;
type Hear = (wants: Wants) => void;

const FALLBACK_FRAMES = 2048;

/** From a file on disk a worklet loads from a `data:` address, and not from a `blob:` one. */
function inlineAddress(): string {
  return `data:text/javascript,${encodeURIComponent(`(${workletModule})()`)}`;
}

async function inWorklet(context: AudioContext, address: string, hear: Hear): Promise<Send> {
  await context.audioWorklet.addModule(address);
  const node = new AudioWorkletNode(context, "tortuga", { numberOfInputs: 0, outputChannelCount: [2] });
  node.port.onmessage = ({ data }) => hear(data);
  node.connect(context.destination);
  return (message) => node.port.postMessage(message);
}

/** For pages that have no worklets, such as those served without HTTPS. A late frame can be heard in it. */
function onPage(context: AudioContext, hear: Hear): Send {
  const playout = new (workletModule().Playout)((wants: Wants) => queueMicrotask(() => hear(wants)));
  const node = context.createScriptProcessor(FALLBACK_FRAMES, 0, 2);
  node.onaudioprocess = ({ outputBuffer }) =>
    playout.fill(outputBuffer.getChannelData(0), outputBuffer.getChannelData(1));
  node.connect(context.destination);
  return (message) => playout.receive(message);
}

/** Starts a mixer that plays into the context, and gives the way to it. */
export function connectMixer(
  context: AudioContext,
  hear: Hear,
  workletAddress = inlineAddress(),
): Promise<Send> {
  return inWorklet(context, workletAddress, hear).catch(() => onPage(context, hear));
}
