import { expect, test } from "vitest";
import {
  Bounds,
  Mesh,
  Model,
  OrthographicCamera,
  PerspectiveCamera,
  Quaternion,
  Transform,
  Vec3,
} from "./index";

const VIEW = { width: 200, height: 100 };

function armAndHand() {
  const arm = new Transform();
  arm.position = new Vec3(5, 0, 0);
  arm.rotation = Quaternion.fromEuler(0, Math.PI / 2, 0);
  arm.scale = new Vec3(2, 3, 1);
  const hand = arm.add(new Model(Mesh.box()));
  hand.position = new Vec3(1, 1, 0);
  return { arm, hand };
}

test("a child's space converts to the world's and back through its parent", () => {
  const { arm, hand } = armAndHand();
  expect(hand.toWorld(new Vec3(0, 0, 1)).distanceTo(new Vec3(6, 3, -2))).toBeCloseTo(0);
  expect(hand.toLocal(new Vec3(6, 3, -2)).distanceTo(new Vec3(0, 0, 1))).toBeCloseTo(0);
  expect(arm.worldBounds.center.distanceTo(new Vec3(5, 3, -2))).toBeCloseTo(0);
  expect(arm.worldBounds.size.distanceTo(new Vec3(1, 3, 2))).toBeCloseTo(0);
});

test("lookAt faces a point of the world from under a turned and stretched parent", () => {
  const { hand } = armAndHand();
  hand.lookAt(new Vec3(5, 6, 2));
  expect(hand.forward.distanceTo(new Vec3(0, 0.6, 0.8))).toBeCloseTo(0);
});

test("a child has one parent, and a hierarchy has no loops", () => {
  const { arm, hand } = armAndHand();
  expect(() => hand.add(arm)).toThrow("itself");

  const other = new Transform();
  other.add(hand);
  expect(arm.children).toEqual([]);
  expect(hand.parent).toBe(other);
});

test("cameras project to pixels and back", () => {
  const perspective = new PerspectiveCamera({ fieldOfView: Math.PI / 2 });
  for (const camera of [perspective, new OrthographicCamera({ height: 8 })]) {
    camera.position.z = 1;
    expect(camera.project(new Vec3(2, 4, -3), VIEW)?.distanceTo(new Vec3(125, 0, 4))).toBeCloseTo(0);
    expect(camera.unproject(new Vec3(125, 0, 4), VIEW).distanceTo(new Vec3(2, 4, -3))).toBeCloseTo(0);
    expect(camera.project(new Vec3(0, 0, 2), VIEW)).toBeUndefined();
  }
});

test("a camera does not see boxes that are behind, beside or beyond its view", () => {
  const camera = new PerspectiveCamera({ fieldOfView: Math.PI / 2, far: 20 });
  const sees = (x: number, z: number) =>
    camera.sees(new Bounds([new Vec3(x, 0, z), new Vec3(x + 1, 1, z + 1)]), VIEW);
  expect([sees(0, -5), sees(9.5, -5), sees(-0.5, -0.5)]).toEqual([true, true, true]);
  expect([sees(0, 2), sees(10.5, -5), sees(0, -22)]).toEqual([false, false, false]);
});

test("a camera names the setting that cannot work", () => {
  expect(() => new PerspectiveCamera({ fieldOfView: 60 }).project(new Vec3(0, 0, -1), VIEW)).toThrow(
    "radians",
  );
  expect(() => new PerspectiveCamera({ near: 0 }).sees(new Bounds(), VIEW)).toThrow("near is 0");
});
