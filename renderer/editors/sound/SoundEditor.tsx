import "../../parts/drawing/drawing.css";
import "./sound.css";
import type { ReactNode } from "react";
import { useDocuments } from "../../model/documents/store";
import { useAsset } from "../../model/documents/use-asset";
import { SongEditor } from "../song/SongEditor";
import { EffectEditor } from "./EffectEditor";

export default function SoundEditor({ path }: { path: string }): ReactNode {
  const sound = useAsset(path, "sound");
  useDocuments(({ documents }) => documents.get(path)?.history);

  if (sound?.form === "song") return <SongEditor path={path} song={sound} />;
  return sound && <EffectEditor path={path} effect={sound} />;
}
