import { Download } from "lucide-react";
import { renderSound } from "../../../engine/audio/solo";
import type { SoundData } from "../../../engine/audio/sound-data";
import { stemOf } from "../../../engine/formats/files/project-paths";
import { encodeWav } from "../../../engine/formats/writers/wav";
import type { Command } from "../../base/commands/registry";
import { download } from "../../base/ui/download";
import { reportFailure } from "../../base/ui/toasts";

export function exportWav(path: string, sound: SoundData): Command {
  return {
    id: "edit.exportWav",
    title: "Export as WAV",
    icon: Download,
    run: async () =>
      download(`${stemOf(path)}.wav`, encodeWav([await renderSound(sound, reportFailure)]), "audio/wav"),
  };
}

/** Such as 1:05.3. */
export function clockTime(seconds: number): string {
  const tenths = Math.round(seconds * 10);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, "0")}`;
}
