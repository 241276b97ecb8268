import { type ReactNode, useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import type { AssetEntry } from "../../engine/console/game-data";
import type { AssetDocument } from "../../engine/formats/documents";
import { useGame } from "../project/game";
import { assetImage } from "./asset-image";
import { Picture } from "./Picture";

const NO_TILES: AssetEntry[] = [];

interface AssetPictureProps {
  asset: AssetDocument;
  fit: number;
  className?: string;
}

export function AssetPicture({ asset, ...sizing }: AssetPictureProps): ReactNode {
  const colors = useGame((game) => game.colors);
  const tiles = useGame(
    useShallow((game) =>
      asset.kind === "map" ? game.assets.filter(({ kind }) => kind === "tile") : NO_TILES,
    ),
  );
  const image = useMemo(() => assetImage(asset, tiles, colors), [asset, tiles, colors]);
  return <Picture image={image} {...sizing} />;
}
