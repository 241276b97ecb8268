import { expect, test } from "vitest";
import { onlyNewPictures } from "./new-pictures";

test("a picture is shown again when a pixel, a colour or its shape changes, even in the same buffer", () => {
  const picture = {
    width: 8,
    height: 5,
    format: "indexed",
    bytes: new Uint8Array(40),
    palette: new Uint32Array(256),
  };
  let shown = 0;
  const show = onlyNewPictures(() => shown++);
  const changes = [
    () => {},
    () => {},
    () => picture.bytes[39]++,
    () => {},
    () => picture.palette[255]++,
    () => Object.assign(picture, { width: 5, height: 8 }),
  ];

  const counts = changes.map((change) => {
    change();
    show(picture);
    return shown;
  });
  expect(counts).toEqual([1, 1, 2, 2, 3, 4]);
});
