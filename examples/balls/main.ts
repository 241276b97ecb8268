import { Ball, defineCart, Matrix, Polygon, Rect, SpatialHash, Triangle, Vec } from "tortuga";

const COUNT = 260;
const GRAVITY = 0.05; // Pixels a tick, each tick.
const COLORS = [12, 11, 10, 9, 14, 8];
const PASSES = 3; // Pushing one ball can push it into the next, so a heap needs several.

export default defineCart((game) => {
  const { screen, input, random } = game;
  const paddle = Polygon.fromRect(new Rect(-38, -3, 76, 6));
  const walls = [
    new Rect(-100, -100, 520, 120),
    new Rect(-100, 224, 520, 100),
    new Rect(-100, -100, 104, 440),
    new Rect(316, -100, 104, 440),
    new Triangle(0, 150, 90, 230, 0, 230),
    new Triangle(320, 150, 230, 230, 320, 230),
  ];
  const pegs = [50, 100, 220, 270].map((x) => new Ball(x, 115, 9, { mass: Infinity }));
  const hand = new Ball(160, 200, 14, { mass: Infinity });

  const balls = Array.from({ length: COUNT }, () => {
    const radius = random.integer(2, 5);
    const velocity = Vec.fromAngle(random.range(0, 2 * Math.PI));
    const options = { velocity, mass: radius * radius, bounciness: 0.85 };
    return new Ball(random.range(12, 308), random.range(28, 95), radius, options);
  });

  const hash = new SpatialHash<Ball>(16);
  let spinner = paddle;
  let dynamic = true;
  let lastMouse = Vec.from(input.mouse);

  function moveHand(): void {
    const keys = input.direction();
    const way = lastMouse.equals(input.mouse) ? keys.scale(3) : Vec.from(input.mouse).subtract(hand);
    lastMouse = Vec.from(input.mouse);

    hand.center = hand.center.add(way);
    hand.velocity = way.normalize().scale(Math.min(way.length, 3));
  }

  function resolve(): void {
    for (const ball of balls) hash.add(ball);

    for (const [one, other] of hash.pairs()) {
      if (dynamic) one.bounce(other);
      else one.separate(other);
    }

    for (const obstacle of [hand, spinner, ...pegs, ...walls]) {
      for (const ball of hash.query(obstacle)) {
        if (dynamic) ball.bounce(obstacle);
        else ball.separate(obstacle);
      }
    }
  }

  return {
    update() {
      if (input.justPressed("primary")) dynamic = !dynamic;
      spinner = paddle.transform(new Matrix().rotate(game.time).translate(160, 130));
      moveHand();

      for (const ball of dynamic ? balls : []) {
        if (input.justPressed("secondary")) ball.applyImpulse(new Vec(0, -3 * ball.mass));
        ball.velocity.y += GRAVITY;
        ball.update();
      }
      for (let pass = 0; pass < PASSES; pass++) resolve();
    },

    render() {
      screen.clear(2);
      for (const wall of walls) wall.fill(screen, 0);
      for (const shape of [spinner, ...pegs]) shape.fill(screen, 13);

      balls.forEach((ball, index) => {
        ball.fill(screen, COLORS[index % COLORS.length]);
        screen.setPixel(ball.x - ball.radius / 3, ball.y - ball.radius / 3, 7);
      });
      hand.fill(screen, 6);
      hand.draw(screen, 7);

      screen.print(dynamic ? "Dynamic: balls bounce by mass" : "Static: balls only make room", 8, 5, 7);
      screen.print("Mouse or arrows: stir    Z: change    X: shake", 8, 227, 13);
    },
  };
});
