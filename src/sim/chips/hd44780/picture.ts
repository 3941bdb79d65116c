import type { Canvas, Color } from "../../drawing/canvas.js";
import { dotGlass, drawDot } from "../../drawing/dots.js";
import { GLASS, type TextPicture } from "../../drawing/look.js";
import { glyph5x7 } from "../../fonts/5x7.js";
import type { Glyph } from "../../fonts/sheet.js";
import type { HD44780Core } from "./core.js";
import { characterOf } from "./roms.js";

const FULL_ROW = 0b11111;
/** The user's glyphs 0 to 7. */
const GLYPH_SIGNS = "₀₁₂₃₄₅₆₇";

/** How bright a glass with a coloured light is in daylight alone, and how much the light adds. */
const [DAYLIGHT, LAMP] = [96, 150];

function colorOf({ backlight, color }: HD44780Core): Color {
  if (color) return color.map((level) => Math.round(DAYLIGHT + LAMP * level)) as Color;
  return backlight ? GLASS.backlit : GLASS.unlit;
}

/** A blinking cursor is drawn in its dark phase. */
function dotsOf(chip: HD44780Core, code: number, x: number, y: number): Glyph {
  const { D, C, B, AC, inCgram } = chip.registers;
  const glyph = code < 0x10 ? chip.glyph(code) : glyph5x7(characterOf(chip.panel.rom, code));
  const hasCursor = D && !inCgram && chip.addressAt(x, y) === AC;
  const height = chip.tallFont ? 11 : 8;
  return Array.from({ length: height }, (_, row) =>
    hasCursor && (B || (C && row === height - 1)) ? FULL_ROW : (glyph[row] ?? 0),
  );
}

export function drawCharacters(chip: HD44780Core): Canvas {
  const { cols, rows } = chip.panel;
  const [across, down] = [6, chip.tallFont ? 12 : 9];
  const canvas = dotGlass(cols * across - 1, rows * down - 1, colorOf(chip));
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

export function charactersAsText(chip: HD44780Core): TextPicture {
  const rows = chip.lines.map((line) =>
    [...line].map((sign) => GLYPH_SIGNS[sign.charCodeAt(0)] ?? sign).join(""),
  );
  // A pipe shows no colours.
  const notes = chip.color && [`light: ${chip.color.map((level) => +level.toFixed(2)).join(", ")}`];
  return { rows, glass: colorOf(chip), notes };
}
