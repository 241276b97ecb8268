// The `tortuga/3d` module. Every name here is permanent.
export {};
