import { closeSync, openSync, readSync } from "node:fs";
import { PROCESSORS, type Processor } from "../systems";

type Codes = Record<Processor, number>;

export const ELF_MACHINES: Codes = { x64: 62, arm64: 183 };
const WINDOWS_MACHINES: Codes = { x64: 0x8664, arm64: 0xaa64 };
const MAC_MACHINES: Codes = { x64: 0x01000007, arm64: 0x0100000c };

const HEADER_BYTES = 4096;

function readHeader(program: string): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  const file = openSync(program, "r");
  try {
    readSync(file, header);
  } finally {
    closeSync(file);
  }
  return header;
}

/** What a program for Linux, Windows or macOS runs on. Undefined for any other processor, or for several. */
export function processorOf(program: string): Processor | undefined {
  const header = readHeader(program);
  const startsWith = (magic: string): boolean => header.toString("latin1", 0, magic.length) === magic;
  const among = (codes: Codes, code: number): Processor | undefined =>
    PROCESSORS.find((processor) => codes[processor] === code);

  if (startsWith("\x7fELF")) return among(ELF_MACHINES, header.readUInt16LE(18));
  if (startsWith("\xcf\xfa\xed\xfe")) return among(MAC_MACHINES, header.readUInt32LE(4));
  if (!startsWith("MZ")) return undefined;

  const machineAt = header.readUInt32LE(60) + 4;
  return machineAt + 2 <= HEADER_BYTES ? among(WINDOWS_MACHINES, header.readUInt16LE(machineAt)) : undefined;
}
