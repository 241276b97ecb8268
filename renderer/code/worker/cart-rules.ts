// How carts are type-checked.

export const ENGINE_FOLDER = "node_modules/tortuga";

export const COMPILER_OPTIONS = {
  target: "ES2023",
  lib: ["ES2023"],
  types: [],
  module: "ESNext",
  moduleResolution: "bundler",
  moduleDetection: "force",
  strict: true,
  allowJs: true,
  checkJs: false,
  resolveJsonModule: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

export const GLOBALS = `
declare var console: { log(...values: unknown[]): void };
declare var performance: { now(): number };
`;
