/** Megabytes of heap and buffers, after garbage has been collected. */
export function settledMemory(): number {
  // Buffers are freed a collection later.
  gc?.();
  gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}
