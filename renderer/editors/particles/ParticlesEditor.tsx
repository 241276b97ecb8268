import type { ReactNode } from "react";
import { useAsset } from "../../model/documents/use-asset";
import { AssetPicture } from "../../parts/pictures/AssetPicture";

export default function ParticlesEditor({ path }: { path: string }): ReactNode {
  const effect = useAsset(path, "particles");
  return effect && <AssetPicture asset={effect} fit={256} />;
}
