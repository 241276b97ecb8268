import fc from "fast-check";
import { expect, test } from "vitest";
import { Ball, Line, Rect, Vec } from "../../index";

const whole = (min, max) => fc.integer({ min, max });

test("static resolution parts balls by mass, and leaves their velocities", () => {
  const light = new Ball(0, 0, 5, { velocity: new Vec(1, 0) });
  const heavy = new Ball(6, 0, 5, { mass: 3 });

  expect(light.separate(heavy)).toEqual({ depth: 4, normal: new Vec(-1, 0) });
  expect([light.x, heavy.x]).toEqual([expect.closeTo(-3), expect.closeTo(7)]);
  expect([light.velocity, heavy.velocity, light.separate(heavy)]).toEqual([
    new Vec(1, 0),
    new Vec(),
    undefined,
  ]);
});

test("a bounce parts two balls, and keeps their momentum and energy", () => {
  const ball = fc
    .tuple(whole(0, 6), whole(0, 6), whole(-9, 9), whole(-9, 9), whole(1, 20))
    .map(([x, y, across, down, mass]) => new Ball(x, y, 5, { velocity: new Vec(across, down), mass }));
  const totals = (balls) =>
    [({ x }) => x, ({ y }) => y, ({ x, y }) => x * x + y * y].map((measure) =>
      balls.reduce((sum, { mass, velocity }) => sum + mass * measure(velocity), 0),
    );

  const property = fc.property(ball, ball, (one, other) => {
    const before = totals([one, other]);
    const { normal } = one.bounce(other);

    expect(totals([one, other])).toEqual(before.map((total) => expect.closeTo(total, 8)));
    expect(one.overlaps(other)).toBe(false);
    expect(one.velocity.subtract(other.velocity).dot(normal)).toBeGreaterThan(-1e-9);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([new Rect(-9, 4, 18, 9), new Line(-9, 4, 9, 4), new Ball(0, 9, 5, { mass: Infinity })])(
  "a ball bounces off what cannot move, by its bounciness (%#)",
  (floor) => {
    const before = floor.clone();
    const ball = new Ball(0, 0, 5, { velocity: new Vec(2, 4), bounciness: 0.5 });

    ball.bounce(floor);
    expect([ball.y, ball.velocity, floor]).toEqual([expect.closeTo(-1), new Vec(2, -2), before]);
  },
);

test("an impulse is divided by the mass, which must be above 0", () => {
  const ball = new Ball(0, 0, 1, { mass: 4 });
  ball.applyImpulse(new Vec(8, -2));
  ball.update();

  expect(ball.center).toEqual(new Vec(2, -0.5));
  expect(() => new Ball(0, 0, 1, { mass: 0 })).toThrow("above 0");
});
