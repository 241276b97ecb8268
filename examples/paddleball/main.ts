// A whole game: a menu, two paddles, a ball and a score.
import { clamp, defineCart, Rect, sweepAgainst, Vec } from "tortuga";
import { COURT, drawCourt, drawMenu, SIDE_COLORS } from "./court";

const WINNING_SCORE = 5;
const PLAYER_SPEED = 3.5;
const COMPUTER_SPEED = 1.9; // Slow enough to be beaten by a steep shot.
const SERVE_SPEED = 2.5;
const TOP_SPEED = 7;
const BEEP = { wave: "square", volume: 0.6 } as const;

export default defineCart((game) => {
  const { screen, input, audio, random } = game;
  const paddles = [new Rect(12, 100, 6, 36), new Rect(302, 100, 6, 36)];
  const ball = new Rect(0, 0, 6, 6);
  let velocity = new Vec(0, 0);
  let trail: Vec[] = [];
  let scores = [0, 0];
  let players = 0; // None while the menu shows.
  let serveTick = 0;

  function start(count: number): void {
    players = count;
    scores = [0, 0];
    serveTo(0);
  }

  function serveTo(side: number): void {
    ball.center = COURT.center;
    velocity = new Vec(side === 0 ? -1 : 1, random.range(-0.5, 0.5)).normalize().scale(SERVE_SPEED);
    trail = [];
    serveTick = game.tick + 45;
  }

  function rightPaddleStep(): number {
    if (players === 1) {
      const goal = velocity.x > 0 ? ball : COURT;
      return clamp(goal.center.y - paddles[1].center.y, -COMPUTER_SPEED, COMPUTER_SPEED);
    }
    const up = input.keys.pressed("KeyI") || input.player(2).pressed("up");
    const down = input.keys.pressed("KeyK") || input.player(2).pressed("down");
    return (Number(down) - Number(up)) * PLAYER_SPEED;
  }

  function movePaddles(): void {
    paddles[0].y += input.direction().y * PLAYER_SPEED;
    paddles[1].y += rightPaddleStep();
    for (const paddle of paddles) paddle.keepInside(COURT);
  }

  /** The further from the paddle's middle, the steeper the return. Each is a little faster. */
  function returnFrom(paddle: Rect): void {
    const slope = (ball.center.y - paddle.center.y) / (paddle.height / 2);
    const speed = Math.min(velocity.length + 0.3, TOP_SPEED);
    velocity = new Vec(paddle === paddles[0] ? 1 : -1, slope).normalize().scale(speed);
    audio.playNote(paddle === paddles[0] ? "c5" : "g5", 0.05, BEEP);
  }

  function moveBall(): void {
    trail = [ball.center, ...trail].slice(0, 12);

    // Sweeping stops a fast ball from jumping over a paddle between two ticks.
    const hit = sweepAgainst(ball, velocity, paddles);
    ball.center = ball.center.add(velocity.scale(hit?.time ?? 1));
    if (hit) returnFrom(hit.target);

    if (ball.top < COURT.top || ball.bottom > COURT.bottom) {
      ball.y = clamp(ball.y, COURT.top, COURT.bottom - ball.height);
      velocity.y = -velocity.y;
      audio.playNote("c4", 0.03, BEEP);
    }

    if (ball.left > COURT.right) scoreFor(0);
    if (ball.right < COURT.left) scoreFor(1);
  }

  function scoreFor(side: number): void {
    scores[side]++;
    const hasWon = scores[side] === WINNING_SCORE;
    audio.playSequence(hasWon ? ["c5", "e5", "g5", "c6", "g5", "c6"] : ["g4", "e4", "c4"], 0.09, BEEP);

    if (hasWon) players = 0;
    else serveTo(1 - side);
  }

  return {
    update() {
      if (players > 0) {
        movePaddles();
        if (game.tick >= serveTick) moveBall();
      } else if (input.justPressed("primary")) start(1);
      else if (input.justPressed("secondary")) start(2);
    },

    render() {
      drawCourt(screen, scores, players === 2 ? "I K: move" : `First to ${WINNING_SCORE}`);
      for (const [side, paddle] of paddles.entries()) paddle.fill(screen, SIDE_COLORS[side]);

      if (players === 0) {
        drawMenu(screen, scores.indexOf(WINNING_SCORE));
        return;
      }
      for (const [age, { x, y }] of trail.entries()) screen.fillCircle(x, y, 3 - age / 4, age < 5 ? 10 : 9);
      ball.fill(screen, 7);
    },
  };
});
