/** MP3, and the MP2 of a video. A file that says how much the encoder added is trimmed to its true length. */
export async function decodeMpeg(bytes: Uint8Array): Promise<Float32Array[]> {
  const { MPEGDecoder } = await import("mpg123-decoder");
  const decoder = new MPEGDecoder();
  await decoder.ready;
  try {
    return decoder.decode(bytes).channelData;
  } finally {
    decoder.free();
  }
}
