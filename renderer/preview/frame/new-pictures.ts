import { copyPicture, type Picture } from "../../../engine/graphics/picture";
import { CellScan } from "../../model/documents/cell-scan";

function isSame(one: Picture, other: Picture): boolean {
  return (
    one.width === other.width &&
    one.bytes.length === other.bytes.length &&
    one.format === other.format &&
    new CellScan(one.bytes, other.bytes).next(0) < 0 &&
    one.palette.every((color, index) => color === other.palette[index])
  );
}

/**
 * Passes on only the pictures that differ from the last, so that a game that stands still costs no painting.
 * Each stays valid until the next.
 */
export function onlyNewPictures(show: (picture: Picture) => void): (picture: Picture) => void {
  let last: Picture | undefined;

  return (picture) => {
    if (last && isSame(last, picture)) return;

    // The picture's own buffer is used again for a later frame.
    if (last?.bytes.length !== picture.bytes.length) last = copyPicture(picture);
    else last = { ...picture, bytes: last.bytes, palette: picture.palette.slice() };
    last.bytes.set(picture.bytes);
    show(last);
  };
}
