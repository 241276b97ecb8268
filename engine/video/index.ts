// The `tortuga/video` module. Every name here is permanent.
export { type VideoOptions, VideoPlayer } from "./video-player";
