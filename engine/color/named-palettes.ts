// Well-known palettes, each the work of the author named with it. Most are from the Lospec Palette List.
import type { Rgb } from "../base/game-data";

export interface NamedPalette {
  name: string;
  /** Missing for a palette that is simply calculated. */
  author?: string;
  /** Six hex digits a colour, with white space between. */
  hex: string;
}

export function colorsOfPalette({ hex }: NamedPalette): Rgb[] {
  return hex.split(/\s+/).map((digits) => {
    const value = Number.parseInt(digits, 16);
    return [value >> 16, (value >> 8) & 255, value & 255];
  });
}

/** Smallest first. */
export const NAMED_PALETTES: readonly NamedPalette[] = [
  { name: "1-bit", hex: "000000 ffffff" },
  { name: "2-bit Grayscale", hex: "000000 676767 b6b6b6 ffffff" },
  { name: "EN4", author: "Endesga", hex: "fbf7f3 e5b083 426e5d 20283d" },
  { name: "ARQ4", author: "Endesga", hex: "ffffff 6772a9 3a3277 000000" },
  { name: "Ink", author: "AprilSundae", hex: "1f1f29 413a42 596070 96a2b3 eaf0d8" },
  { name: "3-bit", hex: "000000 ff0000 00ff00 0000ff 00ffff ff00ff ffff00 ffffff" },
  { name: "Endesga 8", author: "Endesga", hex: "fdfdf8 d32734 da7d22 e6da29 28c641 2d93dd 7b53ad 1b1c33" },
  { name: "Ammo-8", author: "rsvp asap", hex: "040c06 112318 1e3a29 305d42 4d8061 89a257 bedc7f eeffcc" },
  { name: "NYX8", author: "Javier Guerrero", hex: "08141e 0f2a3f 20394f f6d6bd c3a38a 997577 816271 4e495f" },
  {
    name: "15P DX",
    author: "GrafxKid",
    hex: `6e3232 bb5735 df9245 ecd274 83a816 277224 173b47 046894 17a1a9 81dbcd fdf9f1 c7b295
      87715b 463f3c 201708`,
  },
  {
    name: "CGA",
    author: "IBM",
    hex: `000000 555555 aaaaaa ffffff 0000aa 5555ff 00aa00 55ff55 00aaaa 55ffff aa0000 ff5555
      aa00aa ff55ff aa5500 ffff55`,
  },
  {
    name: "PICO-8",
    author: "Lexaloffle Games",
    hex: `000000 5f574f c2c3c7 fff1e8 ffec27 ffa300 ffccaa ab5236 ff77a8 ff004d 83769c 7e2553
      29adff 1d2b53 008751 00e436`,
  },
  {
    name: "Night 16",
    author: "Night",
    hex: `0f0f1e fff8bc 0c2133 48586d 79a0b0 b0ce9d 657f49 3f4536 b99d6a ffdd91 dd945b 9a5142
      644b48 333033 767088 c5a3b3`,
  },
  {
    name: "AAP-16",
    author: "Adigun Polack",
    hex: `070708 332222 774433 cc8855 993311 dd7711 ffdd55 ffff33 55aa44 115522 44eebb 3388dd
      5544aa 555577 aabbbb ffffff`,
  },
  {
    name: "Arne 16",
    author: "Arne",
    hex: `000000 493c2b be2633 e06f8b 9d9d9d a46422 eb8931 f7e26b ffffff 1b2632 2f484e 44891a
      a3ce27 005784 31a2f2 b2dcef`,
  },
  {
    name: "Endesga 16",
    author: "Endesga",
    hex: `e4a672 b86f50 743f39 3f2832 9e2835 e53b44 fb922b ffe762 63c64d 327345 193d3f 4f6781
      afbfd2 ffffff 2ce8f4 0484d1`,
  },
  {
    name: "20P DX",
    author: "GrafxKid",
    hex: `170d20 474757 787876 b1b9a6 ebffda 68293e a94400 d97e00 ebd000 523c14 816031 bc8b57
      ebcd93 0e4c58 046e92 01a3c3 55deb7 177947 5ab217 b1e329`,
  },
  {
    name: "Tango",
    author: "the Tango Desktop Project",
    hex: `fce94f edd400 c4a000 fcaf3e f57900 ce5c00 e9b96e c17d11 8f5902 8ae234 73d216 4e9a06
      729fcf 3465a4 204a87 ad7fa8 75507b 5c3566 ef2929 cc0000 a40000 eeeeec d3d7cf babdb6
      888a85 555753 2e3436`,
  },
  {
    name: "Endesga 32",
    author: "Endesga",
    hex: `be4a2f d77643 ead4aa e4a672 b86f50 733e39 3e2731 a22633 e43b44 f77622 feae34 fee761
      63c74d 3e8948 265c42 193c3e 124e89 0099db 2ce8f5 ffffff c0cbdc 8b9bb4 5a6988 3a4466
      262b44 181425 ff0044 68386c b55088 f6757a e8b796 c28569`,
  },
  {
    name: "Endesga 36",
    author: "Endesga",
    hex: `dbe0e7 a3acbe 67708b 4e5371 393a56 26243a 141020 7bcf5c 509b4b 2e6a42 1a453b 0f2738
      0d2f6d 0f4da3 0e82ce 13b2f2 41f3fc f0d2af e5ae78 c58158 945542 623530 46211f 97432a
      e57028 f7ac37 fbdf6b fe979b ed5259 c42c36 781f2c 351428 4d2352 7f3b86 b45eb3 e38dd6`,
  },
  {
    name: "Endesga 64",
    author: "Endesga",
    hex: `ff0040 131313 1b1b1b 272727 3d3d3d 5d5d5d 858585 b4b4b4 ffffff c7cfdd 92a1b9 657392
      424c6e 2a2f4e 1a1932 0e071b 1c121c 391f21 5d2c28 8a4836 bf6f4a e69c69 f6ca9f f9e6cf
      edab50 e07438 c64524 8e251d ff5000 ed7614 ffa214 ffc825 ffeb57 d3fc7e 99e65f 5ac54f
      33984b 1e6f50 134c4c 0c2e44 00396d 0069aa 0098dc 00cdf9 0cf1ff 94fdff fdd2ed f389f5
      db3ffd 7a09fa 3003d9 0c0293 03193f 3b1443 622461 93388f ca52c9 c85086 f68187 f5555d
      ea323c c42430 891e2b 571c27`,
  },
  {
    name: "AAP-64",
    author: "Adigun Polack",
    hex: `060608 141013 3b1725 73172d b4202a df3e23 fa6a0a f9a31b ffd541 fffc40 d6f264 9cdb43
      59c135 14a02e 1a7a3e 24523b 122020 143464 285cc4 249fde 20d6c7 a6fcdb ffffff fef3c0
      fad6b8 f5a097 e86a73 bc4a9b 793a80 403353 242234 221c1a 322b28 71413b bb7547 dba463
      f4d29c dae0ea b3b9d1 8b93af 6d758d 4a5462 333941 422433 5b3138 8e5252 ba756a e9b5a3
      e3e6ff b9bffb 849be4 588dbe 477d85 23674e 328464 5daf8d 92dcba cdf7e2 e4d2aa c7b08b
      a08662 796755 5a4e44 423934`,
  },
  {
    name: "Famicube",
    author: "Arne",
    hex: `000000 00177d 024aca 0084ff 5ba8ff 98dcff 9ba0ef 6264dc 3d34a5 211640 5a1991 6a31ca
      a675fe e2c9ff fec9ed d59cfc cc69e4 a328b3 871646 cf3c71 ff82ce ffe9c5 f5b784 e18289
      da655e 823c3d 4f1507 e03c28 e2d7b5 c59782 ae6c37 5c3c0d 231712 ad4e1a f68f37 ffe737
      ffbb31 cc8f15 939717 b6c121 eeffa9 beeb71 8cd612 6ab417 376d03 172808 004e00 139d08
      58d332 20b562 00604b 005280 0a98ac 25e2cd bdffca 71a6a1 415d66 0d2030 151515 343434
      7b7b7b a8a8a8 d7d7d7 ffffff`,
  },
  {
    name: "Splendor 128",
    author: "Adigun Polack",
    hex: `050403 0e0c0c 2d1b1e 612721 b9451d f1641f fca570 ffe0b7 ffffff fff089 f8c53a e88a36
      b05b2c 673931 271f1b 4c3d2e 855f39 d39741 f8f644 d5dc1d adb834 7f8e44 586335 333c24
      181c19 293f21 477238 61a53f 8fd032 c4f129 d0ffea 97edca 59cf93 42a459 3d6f43 27412d
      14121d 1b2447 2b4e95 2789cd 42bfe8 73efe8 f1f2ff c9d4fd 8aa1f6 4572e3 494182 7864c6
      9c8bdb ceaaed fad6ff eeb59c d480bb 9052bc 171516 373334 695b59 b28b78 e2b27e f6d896
      fcf7be ecebe7 cbc6c1 a69e9a 807b7a 595757 323232 4f342f 8c5b3e c68556 d6a851 b47538
      724b2c 452a1b 61683a 939446 c6b858 efdd91 b5e7cb 86c69a 5d9b79 486859 2c3b39 171819
      2c3438 465456 64878c 8ac4c3 afe9df dceaee b8ccd8 88a3bc 5e718e 485262 282c3c 464762
      696682 9a97b9 c5c7dd e6e7f0 eee6ea e3cddf bfa5c9 87738f 564f5b 322f35 36282b 654956
      966888 c090a9 d4b8b8 eae0dd f1ebdb ddcebf bda499 886e6a 594d4d 33272a b29476 e1bf89
      f8e398 ffe9e3 fdc9c9 f6a2a8 e27285 b25266 64364b 2a1e23`,
  },
];
