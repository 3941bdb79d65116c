import { glyph5x7 } from "../fonts/5x7.js";
import type { Glyph } from "../fonts/sheet.js";
import { characterOf } from "../models/character-roms.js";
import type { ST7066UModel } from "../models/st7066u.js";
import type { ST7548Model } from "../models/st7548.js";
import { Canvas } from "./canvas.js";
import { DARK, GHOST, GLASS, INK, SHADOW } from "./look.js";

const PITCH = 5;
const MARGIN = 16;
const FULL_ROW = 0b11111;

function drawDot(canvas: Canvas, x: number, y: number, dark: boolean): void {
  const [left, top] = [MARGIN + x * PITCH, MARGIN + y * PITCH];
  if (dark) canvas.rectangle(left + 2, top + 2, PITCH, PITCH, INK, SHADOW);
  canvas.rectangle(left, top, PITCH - 1, PITCH - 1, INK, dark ? DARK : GHOST);
}

export function drawGraphics({ glass, pixels }: ST7548Model): Canvas {
  const canvas = new Canvas(
    2 * MARGIN + glass.width * PITCH,
    2 * MARGIN + glass.height * PITCH,
    GLASS.graphics,
  );
  pixels.forEach((row, y) => row.forEach((dark, x) => drawDot(canvas, x, y, dark)));
  return canvas;
}

/** A blinking cursor is drawn in its dark phase. */
function dotsOf(chip: ST7066UModel, code: number, x: number, y: number): Glyph {
  const { D, C, B, AC, inCgram } = chip.registers;
  const glyph = code < 0x10 ? chip.glyph(code) : glyph5x7(characterOf(chip.panel.rom, code));
  const hasCursor = D && !inCgram && chip.addressAt(x, y) === AC;
  const height = chip.tallFont ? 11 : 8;
  return Array.from({ length: height }, (_, row) =>
    hasCursor && (B || (C && row === height - 1)) ? FULL_ROW : (glyph[row] ?? 0),
  );
}

export function drawCharacters(chip: ST7066UModel): Canvas {
  const { cols, rows } = chip.panel;
  const [across, down] = [6, chip.tallFont ? 12 : 9];
  const size = (dots: number): number => 2 * MARGIN + (dots - 1) * PITCH;
  const canvas = new Canvas(
    size(cols * across),
    size(rows * down),
    chip.backlight ? GLASS.backlit : GLASS.unlit,
  );
  chip.codes.forEach((codes, y) =>
    codes.forEach((code, x) =>
      dotsOf(chip, code, x, y).forEach((dots, row) => {
        for (let column = 0; column < 5; column++)
          drawDot(canvas, x * across + column, y * down + row, (dots & (0b10000 >> column)) !== 0);
      }),
    ),
  );
  return canvas;
}
