// The `tortuga` module. Every name here is permanent: carts written against it must keep working.

export type { GameAudio, NoteOptions, Step } from "./audio/audio";
export type { Bus } from "./audio/bus";
export type { EffectName, EffectSettings } from "./audio/effect-settings";
export type { Effects } from "./audio/effects";
export type { Instrument, Wave } from "./audio/instrument";
export type { Listener } from "./audio/listener";
export type { Note } from "./audio/notes";
export type { SoundOptions, SoundPlayer } from "./audio/player";
export type { Sound } from "./audio/sound";
export type { AnimationMode, MapObject, Properties, PropertyValue, Slice } from "./base/game-data";
export { type AnimationOptions, AnimationPlayer } from "./console/assets/animation-player";
export type { Assets } from "./console/assets/assets";
export { ALL_FRAMES } from "./console/assets/frame-numbers";
export type { ParticleEffect } from "./console/assets/particle-effect";
export type { Sprite } from "./console/assets/sprite";
export type { Tile } from "./console/assets/tile";
export type { MapCell, TileFlips, TileMap } from "./console/assets/tile-map";
export type { Tileset } from "./console/assets/tileset";
export type { Video } from "./console/assets/video";
export { type Cart, type CartLoop, defineCart } from "./console/cart";
export type { Game } from "./console/game";
export type {
  Cursor,
  DeviceButtons,
  Finger,
  GameInput,
  GamepadButton,
  KeyInput,
  MouseInput,
  PlayerInput,
} from "./console/game-input";
export type { Button, Buttons, Controller, Input, Mouse, MouseButton } from "./console/input";
export type { StartPlace } from "./console/start-place";
export type { GameStorage } from "./console/storage";
export type { Task, TweenOptions, TweenValues } from "./console/time/task";
export * from "./filters/index";
export type { Contacts, SlideOptions } from "./geometry/collision/tile-collision";
export * from "./geometry/index";
export type { DistanceField, DistanceOptions } from "./geometry/paths/distance-field";
export type { FieldOfView, SightOptions } from "./geometry/paths/field-of-view";
export type { Cell, PathOptions } from "./geometry/paths/ground";
export type { MapContacts, MoveOptions, Platform } from "./geometry/slopes/platforms";
export * from "./graphics/index";
export { Random } from "./math/random";
export type { Shader, ShaderOptions, UniformValue } from "./shader/shader";
