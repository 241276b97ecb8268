import type { Pen } from "./pen";

export function fillRect(pen: Pen, x: number, y: number, width: number, height: number): void {
  if (width === 1 && height === 1) {
    pen.plot(x, y);
    return;
  }

  const left = Math.max(x, pen.left);
  const top = Math.max(y, pen.top);
  const right = Math.min(x + width, pen.right);
  const bottom = Math.min(y + height, pen.bottom);
  if (!(left < right && top < bottom) || width === Infinity || height === Infinity) return;

  const stride = pen.store.width;
  pen.block((top * stride + left) | 0, (bottom * stride) | 0, (right - left) | 0);
}

export function outlineRect(pen: Pen, x: number, y: number, width: number, height: number): void {
  if (width === Infinity || height === Infinity) return;
  if (!(width > 2 && height > 2)) {
    fillRect(pen, x, y, width, height);
    return;
  }

  fillRect(pen, x, y, width, 1);
  fillRect(pen, x, y + height - 1, width, 1);
  fillRect(pen, x, y + 1, 1, height - 2);
  fillRect(pen, x + width - 1, y + 1, 1, height - 2);
}
