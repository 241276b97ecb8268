// Both systems' icon files are lists of PNGs. electron-builder would download a tool to make them.

/** Gives a square PNG that is `side` pixels wide. */
export type IconSource = (side: number) => Uint8Array;

const ICO_SIDES = [16, 32, 48, 64, 128, 256];
const ICO_HEADER_BYTES = 6;
const ICO_ENTRY_BYTES = 16;

/** By the type that names each size. macOS garbles a PNG in the types for 16 and 32 points at single density. */
const ICNS_SIDES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic13: 256, ic09: 512, ic14: 512 };

/** An icon for Windows. */
export function icoFile(source: IconSource): Uint8Array {
  const pictures = ICO_SIDES.map((side) => source(side));
  const directory = Buffer.alloc(ICO_HEADER_BYTES + ICO_ENTRY_BYTES * pictures.length);
  directory.writeUInt16LE(1, 2);
  directory.writeUInt16LE(pictures.length, 4);

  let offset = directory.length;
  for (const [index, picture] of pictures.entries()) {
    const entry = directory.subarray(ICO_HEADER_BYTES + ICO_ENTRY_BYTES * index);
    entry.fill(ICO_SIDES[index] % 256, 0, 2);
    entry.writeUInt16LE(1, 4);
    entry.writeUInt16LE(32, 6);
    entry.writeUInt32LE(picture.length, 8);
    entry.writeUInt32LE(offset, 12);
    offset += picture.length;
  }
  return Buffer.concat([directory, ...pictures]);
}

function icnsBlock(type: string, body: Uint8Array): Uint8Array {
  const header = Buffer.alloc(8, type);
  header.writeUInt32BE(header.length + body.length, 4);
  return Buffer.concat([header, body]);
}

/** An icon for macOS. */
export function icnsFile(source: IconSource): Uint8Array {
  const blocks = Object.entries(ICNS_SIDES).map(([type, side]) => icnsBlock(type, source(side)));
  return icnsBlock("icns", Buffer.concat(blocks));
}
