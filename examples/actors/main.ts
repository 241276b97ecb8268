import { Actor, ActorFactory, defineCart, Rect, Surface, Vec } from "tortuga";
import { rockPicture, shipPicture } from "./pictures";

const ROCKS = 10;
const TURN = 0.07; // Radians a tick.
const THRUST = 0.06; // Pixels a tick, each tick.
const MARGIN = 30; // How far off the screen things go before they wrap.

export default defineCart((game) => {
  const { screen, input, random } = game;
  const sky = new Rect(0, 0, screen.width, screen.height);
  const stars = Array.from(
    { length: 70 },
    () => new Vec(random.range(0, sky.width), random.range(0, sky.height)),
  );
  const shotPicture = Surface.fromHex("9aa77 9aa77", 5);

  const rockFactory = new ActorFactory(random, {
    images: [24, 32, 40, 48, 56].map((size) => rockPicture(random, size)),
    bounds: new Rect(90, 0, sky.width - 90, sky.height),
    speed: [0.1, 0.5],
    rotation: [0, 2 * Math.PI],
    spin: [-0.02, 0.02],
  });
  const sparkFactory = new ActorFactory(random, {
    images: ["7", "a", "9", "8"].map((color) => Surface.fromHex(color, 1)),
    bounds: sky,
    scale: [1, 3],
    speed: [0.3, 2],
    lifetime: [0.2, 0.8],
  });

  const ship = new Actor(shipPicture(), new Vec(45, 120));
  let rocks = Array.from({ length: ROCKS }, () => rockFactory.spawn());
  let shots: Actor[] = [];
  let sparks: Actor[] = [];
  let score = 0;
  let showsBounds = false;

  function burst({ x, y }: Vec, count: number): void {
    for (let spark = 0; spark < count; spark++)
      sparks.push(sparkFactory.spawn({ bounds: new Rect(x, y, 0, 0) }));
  }

  function steer(): void {
    ship.spin = TURN * input.direction().x;
    ship.velocity = ship.velocity.scale(0.99);
    const ahead = Vec.fromAngle(ship.rotation);

    if (input.pressed("up")) {
      ship.applyImpulse(ahead.scale(THRUST));
      const tail = Rect.from({ ...ship.position.subtract(ahead.scale(8)), width: 0, height: 0 });
      const direction = [ship.rotation + 2.8, ship.rotation + 3.5] as const;
      sparks.push(sparkFactory.spawn({ bounds: tail, direction, lifetime: 0.25 }));
    }

    if (input.justPressed("primary")) {
      const options = { velocity: ahead.scale(4), rotation: ship.rotation, lifetime: 1 };
      shots.push(new Actor(shotPicture, ship.position.add(ahead.scale(8)), options));
    }
  }

  function collide(rock: Actor): void {
    if (ship.overlaps(rock)) {
      ship.applyImpulse(ship.position.subtract(rock.position).normalize().scale(0.5));
      burst(ship.position, 2);
    }

    const shot = shots.find((each) => each.overlaps(rock));
    if (!shot) return;

    // With no lifetime left, both expire at once.
    shot.lifetime = 0;
    rock.lifetime = 0;
    burst(rock.position, 40);
    score++;
  }

  function wrap({ position }: Actor): void {
    const around = (value: number, size: number) =>
      ((value + 3 * MARGIN + size) % (size + 2 * MARGIN)) - MARGIN;
    position.x = around(position.x, sky.width);
    position.y = around(position.y, sky.height);
  }

  return {
    update() {
      if (input.justPressed("secondary")) showsBounds = !showsBounds;
      steer();

      for (const actor of [ship, ...rocks, ...shots, ...sparks]) actor.update();
      [ship, ...rocks].forEach(wrap);
      rocks.forEach(collide);

      [rocks, shots, sparks] = [rocks, shots, sparks].map((actors) =>
        actors.filter(({ expired }) => !expired),
      );
      if (rocks.length < ROCKS)
        rocks.push(rockFactory.spawn({ bounds: new Rect(-MARGIN, 0, 0, sky.height) }));
    },

    render() {
      screen.clear();
      for (const [index, { x, y }] of stars.entries()) screen.setPixel(x, y, index % 4 ? 2 : 6);
      for (const actor of [...rocks, ...shots, ...sparks, ship]) actor.draw(screen);
      for (const actor of showsBounds ? [ship, ...rocks] : []) actor.bounds.draw(screen, 3);

      screen.print(`Rocks: ${score}`, 8, 5, 7);
      screen.print("Arrows: fly    Z: fire    X: show bounds", 8, 227, 6);
    },
  };
});
