// The part of gifenc that we use. The package has no typings of its own.
declare module "gifenc" {
  export interface FrameOptions {
    palette?: number[][];
    /** Milliseconds. */
    delay?: number;
    transparent?: boolean;
    transparentIndex?: number;
    /** 0 repeats forever, and -1 plays once. */
    repeat?: number;
  }

  export function GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array;
  };

  export function quantize(rgba: Uint8Array, mostColors: number): number[][];
  export function applyPalette(rgba: Uint8Array, palette: number[][]): Uint8Array;
}
