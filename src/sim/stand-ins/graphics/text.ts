import { glyph3x5 } from "../../fonts/3x5.js";
import { glyph5x7 } from "../../fonts/5x7.js";
import type { Glyph } from "../../fonts/sheet.js";
import { flatten } from "../bytes.js";
import { noStandIn } from "../missing.js";
import { max, min, String } from "../realm.js";
import type { Point, Surface } from "./surface.js";

export interface Font {
  name: string;
  height: number;
  width(code: number): number;
  dot(code: number, x: number, y: number): boolean;
}

export interface TextStyle {
  font: Font;
  scale: Point;
  /** The size as `getFont` names it, such as `":2"`. */
  suffix: string;
  /** -1, 0 or 1 on each axis. */
  align: Point;
  quarterTurns: number;
}

/** The cells are those of Espruino's fonts, with a gap on the right; the letters are our own. */
function builtIn(width: number, height: number, glyph: (character: string) => Glyph): Font {
  const glyphs: Glyph[] = [];
  return {
    name: `${width}x${height}`,
    height,
    width: () => width,
    dot(code, x, y) {
      const rows = (glyphs[code] ??= glyph(String.fromCharCode(code)));
      return (((rows[y] ?? 0) << 1) & (1 << (width - 1 - x))) !== 0;
    },
  };
}

export const FONTS = new Map(
  [builtIn(4, 6, glyph3x5), builtIn(6, 8, glyph5x7)].map((font) => [font.name, font]),
);

/** A font from a module: column after column of bits, from the character `first` on. */
export function customFont(
  bitmap: string,
  first: number,
  widths: number | string,
  height: number,
): Font {
  const width = (code: number): number =>
    typeof widths === "number" ? widths : widths.charCodeAt(code - first) || 0;
  const starts = [0];
  if (typeof widths !== "number")
    flatten(widths).forEach((each, n) => starts.push(starts[n] + each));
  const columnsBefore = (count: number): number =>
    typeof widths === "number" ? count * widths : starts[count];
  return {
    name: "Custom",
    height,
    width,
    dot(code, x, y) {
      const position = (columnsBefore(code - first) + x) * height + y;
      return code >= first && (bitmap.charCodeAt(position >> 3) & (0x80 >> (position & 7))) !== 0;
    },
  };
}

export function textWidth({ font, scale }: TextStyle, text: string): number {
  const widths = text
    .split("\n")
    .map((line) => flatten(line).reduce((sum, code) => sum + font.width(code), 0));
  return scale[0] * max(...widths);
}

/** Turns the surface under the text, and returns where the starting point then lies. */
function turn(surface: Surface, quarterTurns: number, [x, y]: Point): Point {
  const { swap, flipX, flipY } = surface.orientation;
  const [right, bottom] = [surface.width - 1 - x, surface.height - 1 - y];
  surface.orientation = {
    swap: swap !== (quarterTurns % 2 === 1),
    flipX: flipX !== (quarterTurns === 1 || quarterTurns === 2),
    flipY: flipY !== quarterTurns >= 2,
  };
  const starts: Point[] = [
    [x, y],
    [y, right],
    [right, bottom],
    [bottom, x],
  ];
  return starts[quarterTurns];
}

export function drawText(
  surface: Surface,
  style: TextStyle,
  [text, start]: [string, Point],
  colors: [background: number | undefined, foreground: number],
): void {
  if (text.includes("\0")) noStandIn("An image inside a string");
  const { font, scale, align } = style;
  const { orientation } = surface;
  const [anchorX, anchorY] = turn(surface, style.quarterTurns, start);
  const lines = text.split("\n");
  const lineHeight = font.height * scale[1];
  const shift = (size: number, axis: number): number => (size * (align[axis] + 1)) >> 1;

  const { visible } = surface;

  function drawCharacter(code: number, left: number, top: number): void {
    const columns = min(font.width(code), visible.x2 - left + 1);
    const rows = min(font.height, visible.y2 - top + 1);
    for (let y = 0; y < rows; y++)
      for (let x = 0; x < columns; x++) {
        const color = colors[font.dot(code, x, y) ? 1 : 0];
        if (color === undefined) continue;
        const [x1, y1] = [left + x * scale[0], top + y * scale[1]];
        const dot = { x1, y1, x2: x1 + scale[0] - 1, y2: y1 + scale[1] - 1 };
        surface.fill(surface.areaToBuffer(dot), color);
      }
  }

  lines.forEach((line, row) => {
    let left = anchorX - shift(textWidth(style, line), 0);
    const top = anchorY - shift(lines.length * lineHeight, 1) + row * lineHeight;
    for (const code of flatten(line)) {
      // Espruino leaves out a character that starts in the last column.
      if (left < visible.x2) drawCharacter(code, left, top);
      left += font.width(code) * scale[0];
    }
  });
  surface.orientation = orientation;
}
