// The `tortuga/3d` module. Every name here is permanent.
export { Camera, type DepthRange, OrthographicCamera, PerspectiveCamera, type Viewport } from "./camera";
export type { Light } from "./light";
export type { Comparison, Material, Stencil, StencilOperation } from "./material";
export { Bounds } from "./math/bounds";
export { Matrix4 } from "./math/matrix4";
export { Quaternion } from "./math/quaternion";
export { type Point3, Vec3 } from "./math/vec3";
export { Mesh } from "./mesh";
export type { MeshData } from "./mesh-data";
export { Model } from "./model";
export type { Pixel } from "./pixel";
export { type RenderCounts, Scene } from "./scene";
export { Transform } from "./transform";
