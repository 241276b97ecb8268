import { expect, test } from "vitest";
import { fitPicture } from "./fit";

const picture = { width: 320, height: 240 };

test("a whole multiple that nearly fills the room is used, centred on whole pixels", () => {
  const fit = fitPicture(picture, { width: 1921, height: 1080 });
  expect(fit).toEqual({ left: 320, top: 60, width: 1280, height: 960, whole: true, prescale: 1 });
});

test("otherwise the picture fills the room, enlarged first to stay sharp", () => {
  const fit = fitPicture(picture, { width: 480, height: 500 });
  expect(fit).toEqual({ left: 0, top: 70, width: 480, height: 360, whole: false, prescale: 2 });
});

test("a small room shrinks it, and none hides it", () => {
  expect(fitPicture(picture, { width: 160, height: 500 })).toMatchObject({ width: 160, prescale: 1 });
  expect(fitPicture(picture, { width: 0, height: 0 })).toMatchObject({ width: 0, prescale: 1 });
});
