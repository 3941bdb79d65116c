import { Canvas, type Color } from "./canvas.js";
import { DARK, GHOST, INK, SHADOW } from "./look.js";

const PITCH = 5;
const MARGIN = 16;

export function dotGlass(across: number, down: number, color: Color): Canvas {
  return new Canvas(2 * MARGIN + across * PITCH, 2 * MARGIN + down * PITCH, color);
}

export function drawDot(canvas: Canvas, x: number, y: number, dark: boolean): void {
  const [left, top] = [MARGIN + x * PITCH, MARGIN + y * PITCH];
  if (dark) canvas.rectangle(left + 2, top + 2, PITCH, PITCH, INK, SHADOW);
  canvas.rectangle(left, top, PITCH - 1, PITCH - 1, INK, dark ? DARK : GHOST);
}
