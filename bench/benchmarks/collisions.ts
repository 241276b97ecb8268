import { Ball, SpatialHash, Vec } from "../../engine/geometry";
import { type Benchmark, type Contender, FRAME } from "../benchmark";
import { randomBelow } from "../scene";

const RADIUS = 3;
/** In square pixels. Worlds of any size are equally crowded, so each body has as many neighbours. */
const ROOM_FOR_EACH = 400;

type PairFinder = (balls: Ball[]) => [Ball, Ball][];

function hashed(): PairFinder {
  const hash = new SpatialHash<Ball>(8 * RADIUS);
  return (balls) => {
    for (const ball of balls) hash.add(ball);
    return hash.pairs();
  };
}

const everyPair: PairFinder = (balls) => {
  const pairs: [Ball, Ball][] = [];
  for (let second = 1; second < balls.length; second++) {
    for (let first = 0; first < second; first++) {
      if (balls[first].overlaps(balls[second])) pairs.push([balls[first], balls[second]]);
    }
  }
  return pairs;
};

/** Each run is one tick: every ball moves, and bounces off the walls and its neighbours. */
function world(name: string, count: number, findPairs: PairFinder): Contender {
  const side = Math.sqrt(count * ROOM_FOR_EACH);
  const balls = Array.from({ length: count }, () => {
    const velocity = Vec.fromAngle(randomBelow(628) / 100);
    return new Ball(randomBelow(side), randomBelow(side), RADIUS, { velocity });
  });

  function run(): void {
    for (const ball of balls) {
      const { x, y, velocity } = ball;
      if (velocity.x < 0 ? x < 0 : x > side) velocity.x *= -1;
      if (velocity.y < 0 ? y < 0 : y > side) velocity.y *= -1;
      ball.update();
    }
    for (const [one, other] of findPairs(balls)) one.bounce(other);
  }
  return { name, run };
}

/** Ten worlds hold as many bodies as the large one, so time in proportion gives a ratio of 1. */
function tenSmallWorlds(): Contender {
  const worlds = Array.from({ length: 10 }, () => world("500", 500, hashed()));
  return {
    name: "10 worlds of 500",
    run() {
      for (const each of worlds) each.run();
    },
  };
}

export const comparisons: Benchmark = () => {
  const work = "5,000 bouncing balls in a spatial hash";
  const ours = world("SpatialHash", 5000, hashed());
  return [
    { work, ours, against: tenSmallWorlds(), goal: 0.75 },
    { work, ours, against: FRAME, goal: 1 },
    { work, ours, against: world("testing every pair", 5000, everyPair) },
  ];
};
