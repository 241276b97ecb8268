// The `tortuga/kit` module: parts that a cart may take or leave. Every name here is permanent.

export { Actions, type ActionsOptions, type Binding } from "./actions/actions";
export { Camera, type CameraOptions } from "./camera";
export { DepthSorter } from "./depth-sorter";
export { type ParticleOptions, Particles } from "./particles/particles";
export { type Scene, type SceneMaker, Scenes } from "./scenes/scenes";
export { fade, iris, type Transition, type TransitionOptions, wipe } from "./scenes/transitions";
