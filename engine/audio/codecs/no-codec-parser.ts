// Takes the place of `codec-parser` in an export. That package is LGPL, and the Vorbis decoder imports it only to
// split pages, which ogg-pages.ts does. The decoder still constructs one and imports these names, and uses neither.
export default class {}

const unused = undefined;

export {
  unused as codecFrames,
  unused as data,
  unused as header,
  unused as isLastPage,
  unused as totalSamples,
  unused as vorbisComments,
  unused as vorbisSetup,
};
