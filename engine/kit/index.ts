// The `tortuga/kit` module: parts that a cart may take or leave. Every name here is permanent.

export { Actions, type ActionsOptions, type Binding } from "./actions/actions";
export { Camera, type CameraOptions } from "./camera";
export { DepthSorter } from "./depth-sorter";
export { MapThings } from "./map-things";
export { type ParticleOptions, Particles } from "./particles/particles";
export { type Scene, type SceneMaker, Scenes } from "./scenes/scenes";
export { fade, iris, type Transition, type TransitionOptions, wipe } from "./scenes/transitions";
export { Dialogue, type DialogueOptions, type Speaker } from "./ui/dialogue";
export { Dragging, type DraggingOptions } from "./ui/dragging";
export { Menu } from "./ui/menu";
export type { MenuItem, MenuOptions } from "./ui/menu-items";
export { ScreenButton, type ScreenButtonOptions } from "./ui/screen-button";
export type { NinePatch, Skin } from "./ui/skin";
export { TextField, type TextFieldOptions } from "./ui/text-field";
export type { WidgetOptions } from "./ui/widget-options";
