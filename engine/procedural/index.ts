// The `tortuga/procedural` module. Every name here is permanent.
export {};
