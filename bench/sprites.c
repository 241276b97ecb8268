// The floor for masked sprites: SSE2, with no call, check or queue for a sprite, and margins in place of clipping.
// Standard input: size, count, flip (int32 each), eight sprites, then every x and every y (int32).
// Standard output: the median milliseconds of a frame (double), then the screen.
#include <emmintrin.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { WIDTH = 320, HEIGHT = 240, MARGIN = 16, STRIDE = WIDTH + 2 * MARGIN, KINDS = 8, MOST = 100000, FRAMES = 201 };

static uint8_t screen[(HEIGHT + 2 * MARGIN) * STRIDE];
static uint8_t sprites[KINDS * 16 * 16];
static int32_t xs[MOST], ys[MOST];

static uint8_t *at(int x, int y) { return screen + (y + MARGIN) * STRIDE + x + MARGIN; }

static __m128i masked(__m128i under, __m128i over) {
  return _mm_or_si128(over, _mm_and_si128(under, _mm_cmpeq_epi8(over, _mm_setzero_si128())));
}

static void draw16(int count) {
  for (int n = 0; n < count; n++) {
    const __m128i *source = (const __m128i *)(sprites + n % KINDS * 256);
    uint8_t *target = at(xs[n], ys[n]);
    for (int row = 0; row < 16; row++, target += STRIDE)
      _mm_storeu_si128((__m128i *)target, masked(_mm_loadu_si128((__m128i *)target), _mm_loadu_si128(source + row)));
  }
}

static void draw8(int count) {
  for (int n = 0; n < count; n++) {
    const uint8_t *source = sprites + n % KINDS * 64;
    uint8_t *target = at(xs[n], ys[n]);
    for (int row = 0; row < 8; row++, target += STRIDE, source += 8)
      _mm_storel_epi64((__m128i *)target, masked(_mm_loadl_epi64((__m128i *)target), _mm_loadl_epi64((const __m128i *)source)));
  }
}

// Flipping ahead of time is the best that C can do.
static void flip_rows(int size) {
  for (uint8_t *row = sprites; row < sprites + KINDS * size * size; row += size)
    for (int left = 0; left < size / 2; left++) {
      uint8_t kept = row[left];
      row[left] = row[size - 1 - left];
      row[size - 1 - left] = kept;
    }
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void take(void *into, size_t bytes) {
  if (fread(into, 1, bytes, stdin) != bytes) exit(1);
}

int main(void) {
  int32_t head[3];
  take(head, sizeof head);
  const int size = head[0], count = head[1];
  take(sprites, KINDS * size * size);
  take(xs, 4 * count);
  take(ys, 4 * count);
  if (head[2]) flip_rows(size);

  static double times[FRAMES];
  for (int frame = 0; frame < FRAMES; frame++) {
    const double start = now();
    memset(screen, 0, sizeof screen);
    (size == 16 ? draw16 : draw8)(count);
    times[frame] = now() - start;
  }
  qsort(times, FRAMES, sizeof *times, ascending);

  fwrite(&times[FRAMES / 2], sizeof *times, 1, stdout);
  for (int y = 0; y < HEIGHT; y++) fwrite(at(0, y), 1, WIDTH, stdout);
}
