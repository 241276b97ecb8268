// What a fragment of code in the docs may take for granted.
import type * as flat from "tortuga";
import type * as solid from "tortuga/3d";
import type * as kit from "tortuga/kit";
import type * as procedural from "tortuga/procedural";

declare global {
  const game: flat.Game;
  const screen: flat.Surface;
  const input: flat.Input;
  const level: flat.TileMap;

  let x: number, y: number, column: number, row: number, angle: number, speed: number;
  let score: number, health: number, heat: number, levelNumber: number;
  const moving: boolean, isHurt: boolean;
  const jump: () => void, hurt: () => void, restart: () => void, highlight: () => void;

  const position: flat.Vec,
    velocity: flat.Vec,
    target: flat.Vec,
    start: flat.Vec,
    end: flat.Vec,
    guard: flat.Vec;
  const player: flat.Rect,
    box: flat.Rect,
    wall: flat.Rect,
    button: flat.Rect,
    crab: flat.Rect,
    rightPaddle: flat.Rect;
  const bay: flat.Rect, car: flat.Polygon, sword: flat.Line, shield: flat.Circle;
  const walls: flat.Rect[], crates: flat.Rect[];
  const ball: flat.Ball, balls: flat.Ball[], hash: flat.SpatialHash<flat.Ball>;
  const ship: flat.Actor, rock: flat.Actor, actors: flat.Actor[];

  const sprite: flat.Sprite, cards: flat.Sprite, panel: flat.Sprite;
  const hero: flat.AnimationPlayer, door: flat.AnimationPlayer;
  const picture: flat.Surface, images: flat.Surface[];
  const outline: flat.OutlineFilter;
  const day: flat.Color, night: flat.Color;
  const drip: flat.Sound;
  let music: flat.SoundPlayer;

  const scenes: kit.Scenes, title: kit.SceneMaker, inventory: kit.SceneMaker;
  const actions: kit.Actions, particles: kit.Particles, playerName: string;

  const scene: solid.Scene, camera: solid.Camera;
  const model: solid.Model, enemy: solid.Model, body: solid.Model, arm: solid.Model;
  const noise: procedural.Noise, z: procedural.Complex, c: procedural.Complex;
}
