// The `tortuga/color` module. Every name here is permanent.
export {};
