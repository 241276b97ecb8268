// Code that the engine's packages have compiled into themselves, and that their own licence files do not mention.

export interface BuiltIn {
  name: string;
  /** Its SPDX name. */
  licence: string;
  copyright: string;
  /** A file in engine/web/licences. */
  terms: string;
  /** Where its source is, for a licence that gives players a right to that. */
  source?: string;
}

const C_RUNTIME: BuiltIn[] = [
  {
    name: "Emscripten",
    licence: "MIT",
    copyright: "Copyright (c) 2010-2014 Emscripten authors",
    terms: "mit.txt",
  },
  { name: "musl", licence: "MIT", copyright: "Copyright © 2005-2020 Rich Felker, et al.", terms: "mit.txt" },
];

const XIPH = {
  licence: "BSD-3-Clause",
  copyright: "Copyright (c) 2002-2020 Xiph.org Foundation",
  terms: "xiph-bsd.txt",
};

/** By package. A test holds this list to the packages that an export can really hold. */
export const BUILT_IN: Readonly<Record<string, readonly BuiltIn[]>> = {
  "@cycjimmy/jsmpeg-player": [
    { name: "JSMpeg", licence: "MIT", copyright: "Copyright (c) 2017 Dominic Szablewski", terms: "mit.txt" },
  ],
  "@wasm-audio-decoders/common": [
    {
      name: "puff, altered",
      licence: "Zlib",
      copyright: "Copyright (C) 2002-2013 Mark Adler",
      terms: "zlib.txt",
    },
  ],
  "@wasm-audio-decoders/ogg-vorbis": [
    { name: "libogg", ...XIPH },
    { name: "libvorbis", ...XIPH },
    ...C_RUNTIME,
  ],
  fflate: [],
  "jpeg-js": [
    {
      name: "jpgjs",
      licence: "Apache-2.0",
      copyright: "Copyright 2011 notmasteryet",
      terms: "apache-2.0.txt",
    },
  ],
  "mpg123-decoder": [
    {
      name: "libmpg123",
      licence: "LGPL-2.1",
      copyright: "Copyright (c) 1995-2021 by the mpg123 project",
      terms: "lgpl-2.1.txt",
      source: "https://www.mpg123.de, as built by https://github.com/eshaz/wasm-audio-decoders",
    },
    ...C_RUNTIME,
  ],
  "@eshaz/web-worker": [],
  "simple-yenc": [],
  "simplex-noise": [],
};
