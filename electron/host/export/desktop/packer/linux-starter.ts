// What a Linux player starts. Where Chromium's sandbox cannot run, Electron aborts before any of the
// game's code has run, so a shell script has to decide on `--no-sandbox` first. GNOME opens a
// double-clicked script in an editor, so the script is carried by the smallest program that can run it.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { renamePatientlySync } from "../../../write-file";
import type { Processor } from "../systems";
import { ELF_MACHINES, processorOf } from "./processor-of";

/**
 * Each puts three arguments before its own and calls `execve("/bin/sh", ["/bin/sh", "-c", script, …], environment)`.
 * The three texts follow the code, from its byte 64 on.
 */
const CODE: Record<Processor, string[]> = {
  x64: [
    "58", //             pop rax                     the number of arguments
    "488d54c408", //     lea rdx, [rsp + rax*8 + 8]  the environment
    "488d3d3e000000", // lea rdi, script
    "57", //             push rdi
    "488d3d33000000", // lea rdi, "-c"
    "57", //             push rdi
    "488d3d23000000", // lea rdi, "/bin/sh"
    "57", //             push rdi
    "4889e6", //         mov rsi, rsp
    "b83b000000", //     mov eax, 59                 execve
    "0f05", //           syscall
    "bf7f000000", //     mov edi, 127
    "b83c000000", //     mov eax, 60                 exit
    "0f05", //           syscall
  ],
  arm64: [
    "e30340f9", // ldr x3, [sp]                the number of arguments
    "e26f238b", // add x2, sp, x3, lsl 3
    "42400091", // add x2, x2, 16              the environment
    "e3010070", // adr x3, script
    "e30300f9", // str x3, [sp]
    "a3010010", // adr x3, "-c"
    "40010010", // adr x0, "/bin/sh"
    "e00fbfa9", // stp x0, x3, [sp, -16]!
    "e1030091", // mov x1, sp
    "a81b80d2", // mov x8, 221                 execve
    "010000d4", // svc 0
    "e00f80d2", // mov x0, 127
    "a80b80d2", // mov x8, 93                  exit
    "010000d4", // svc 0
  ],
};

const CODE_BYTES = 64;
const [FILE_HEADER_BYTES, SEGMENT_HEADER_BYTES] = [64, 56];
const LOAD_ADDRESS = 0x400000;

/** `runtime` comes from `commandName`, so it holds no quote. */
function script(runtime: string): string {
  return `case $0 in */*) self=$0 ;; *) self=$(command -v -- "$0") || self=./$0 ;; esac
folder=$(dirname -- "$(readlink -f -- "$self")")
runtime=$folder/'${runtime}'
[ -x "$runtime" ] || chmod +x "$runtime" "$folder/chrome_crashpad_handler"

sandbox_can_run() {
  [ "$(id -u)" != 0 ] || return 1
  [ "$(stat -c %u:%a "$folder/chrome-sandbox")" = 0:4755 ] && return 0
  ! command -v unshare >/dev/null || unshare -Ur true
}

sandbox_can_run 2>/dev/null && exec "$runtime" "$@"
echo "Chromium's sandbox cannot run here, so the game starts without it." >&2
exec "$runtime" --no-sandbox "$@"
`;
}

/** A static ELF program of one segment, which runs `text` in the shell with the program's own arguments. */
export function shellProgram(text: string, processor: Processor): Buffer {
  const headers = Buffer.alloc(FILE_HEADER_BYTES + SEGMENT_HEADER_BYTES);
  const code = Buffer.alloc(CODE_BYTES);
  code.write(CODE[processor].join(""), "hex");
  const file = Buffer.concat([headers, code, Buffer.from(`/bin/sh\0-c\0${text}\0`)]);

  file.write("\x7fELF\x02\x01\x01", "latin1"); // 64 bits, little-endian
  file.writeUInt16LE(2, 16); // an executable
  file.writeUInt16LE(ELF_MACHINES[processor], 18);
  file.writeUInt32LE(1, 20); // the format's version
  file.writeUInt32LE(LOAD_ADDRESS + headers.length, 24); // where it starts
  file.writeUInt32LE(FILE_HEADER_BYTES, 32); // where its segments are listed
  file.writeUInt16LE(FILE_HEADER_BYTES, 52);
  file.writeUInt16LE(SEGMENT_HEADER_BYTES, 54);
  file.writeUInt16LE(1, 56); // how many there are

  const segment = file.subarray(FILE_HEADER_BYTES);
  segment.writeUInt32LE(1, 0); // to be loaded
  segment.writeUInt32LE(5, 4); // to be read and run
  segment.writeUInt32LE(LOAD_ADDRESS, 16);
  segment.writeUInt32LE(file.length, 32); // its size in the file
  segment.writeUInt32LE(file.length, 40); // and in memory
  segment.writeUInt32LE(0x10000, 48); // the largest page of either processor
  return file;
}

/** Puts the starter in the place of `program`, which gets the ending `.bin`. */
export function addStarter(program: string): void {
  const runtime = `${program}.bin`;
  const text = script(path.basename(runtime));
  const processor = processorOf(program);

  renamePatientlySync(program, runtime);
  // A runtime of the user's own may be for a processor that we have no code for.
  writeFileSync(program, processor ? shellProgram(text, processor) : `#!/bin/sh\n${text}`, { mode: 0o755 });
}
