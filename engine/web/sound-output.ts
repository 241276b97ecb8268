import type { PackedMix } from "../audio/mix-wire";
import type { Playable } from "../audio/sound-data";
import { workletModule } from "./worklet.generated";

export type SendMix = (mix: PackedMix<Playable>) => void;

const FALLBACK_FRAMES = 2048;

/** From a file on disk a worklet loads from a `data:` address, and not from a `blob:` one. */
function inlineAddress(): string {
  return `data:text/javascript,${encodeURIComponent(`(${workletModule})()`)}`;
}

async function inWorklet(context: AudioContext, address: string): Promise<SendMix> {
  await context.audioWorklet.addModule(address);
  const node = new AudioWorkletNode(context, "tortuga", { numberOfInputs: 0, outputChannelCount: [2] });
  node.connect(context.destination);
  return (mix) => node.port.postMessage(mix);
}

/** For pages that have no worklets, such as those served without HTTPS. A late frame can be heard in it. */
function onPage(context: AudioContext): SendMix {
  const playout = new (workletModule().Playout)();
  const node = context.createScriptProcessor(FALLBACK_FRAMES, 0, 2);
  node.onaudioprocess = ({ outputBuffer }) =>
    playout.fill(outputBuffer.getChannelData(0), outputBuffer.getChannelData(1));
  node.connect(context.destination);
  return (mix) => playout.receive(mix);
}

/** Starts a mixer that plays into the context, and gives the way to it. */
export function connectMixer(context: AudioContext, workletAddress = inlineAddress()): Promise<SendMix> {
  return inWorklet(context, workletAddress).catch(() => onPage(context));
}
