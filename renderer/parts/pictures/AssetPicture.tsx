import { type ReactNode, useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import { spritesOf } from "../../../engine/kit/particles/stage";
import { useGame } from "../../model/game/game";
import { assetImage, type PicturedDocument } from "./asset-image";
import { Picture } from "./Picture";
import { useTileSet } from "./tile-set";

interface AssetPictureProps {
  asset: PicturedDocument;
  fit: number;
  className?: string;
}

export function AssetPicture({ asset, ...sizing }: AssetPictureProps): ReactNode {
  const colors = useGame((game) => game.colors);
  const tiles = useTileSet(asset.kind === "map");
  const sprites = useGame(
    useShallow(({ assets }) => (asset.kind === "particles" ? spritesOf(asset, assets) : [])),
  );
  const image = useMemo(() => assetImage(asset, tiles, colors, sprites), [asset, tiles, colors, sprites]);
  return <Picture image={image} {...sizing} />;
}
