import { COM_COUNT, SEG_COUNT } from "../../../glass/glass.js";
import { printable } from "../../../host/printable.js";
import { Canvas, textWidth, type Point } from "../../drawing/canvas.js";
import { DARK, GHOST, GLASS, INK, SHADOW } from "../../drawing/look.js";
import type { DigitReading, FieldReading } from "./glass-reader.js";
import type { AiP16C22Model } from "./model.js";

type Line = [x1: number, y1: number, x2: number, y2: number];

/** Something on the glass, which is laid out like a word in a text. */
interface Item {
  width: number;
  height: number;
  draw(canvas: Canvas, left: number, top: number): void;
}

const MARGIN = 18;
const GAP = 14;
const WIDTH = 486;
const DIGIT = { width: 32, height: 68, pitch: 56, slant: 0.09, thickness: 8 };
const LONGEST_NAME = 40;

/** In parts of a digit's width and height. */
// prettier-ignore
const STROKE_LINES = new Map<string, Line[]>(Object.entries({
  a: [[0, 0, 1, 0]], b: [[1, 0, 1, 0.5]], c: [[1, 0.5, 1, 1]], d: [[0, 1, 1, 1]],
  e: [[0, 0.5, 0, 1]], f: [[0, 0, 0, 0.5]], g: [[0, 0.5, 1, 0.5]],
  bc: [[1, 0, 1, 0.5], [1, 0.5, 1, 1]], g1: [[0, 0.5, 0.5, 0.5]], g2: [[0.5, 0.5, 1, 0.5]],
  h: [[0.08, 0.04, 0.44, 0.46]], i: [[0.5, 0.03, 0.5, 0.5]], j: [[0.92, 0.04, 0.56, 0.46]],
  k: [[0.44, 0.54, 0.08, 0.96]], l: [[0.5, 0.5, 0.5, 0.97]], m: [[0.56, 0.54, 0.92, 0.96]],
}));

/** A bar with pointed ends, which stops just short of its neighbours. */
function bar([x1, y1, x2, y2]: Line, thickness: number): Point[] {
  const [ax, ay, bx, by] = [
    x1 * DIGIT.width,
    y1 * DIGIT.height,
    x2 * DIGIT.width,
    y2 * DIGIT.height,
  ];
  const length = Math.hypot(bx - ax, by - ay);
  const [ux, uy] = [(bx - ax) / length, (by - ay) / length];
  const side = thickness / 2;
  const outline: Point[] = [
    [1, 0],
    [1 + side, side],
    [length - 1 - side, side],
    [length - 1, 0],
    [length - 1 - side, -side],
    [1 + side, -side],
  ];
  return outline.map(([along, across]) => [
    ax + along * ux - across * uy,
    ay + along * uy + across * ux,
  ]);
}

function dot(height: number): Point[] {
  const [x, y] = [(DIGIT.width + DIGIT.pitch) / 2, height * DIGIT.height];
  return [
    [x - 4, y - 4],
    [x + 4, y - 4],
    [x + 4, y + 4],
    [x - 4, y + 4],
  ];
}

function shapesOf({ digit, strokes, point, colon }: DigitReading): [Point[], lit: boolean][] {
  const thickness = digit.kind === "fourteen" ? DIGIT.thickness * 0.65 : DIGIT.thickness;
  const parts = (shapes: Point[][], lit: boolean): [Point[], boolean][] =>
    shapes.map((shape) => [shape, lit]);
  return [
    ...[...digit.strokes.keys()].flatMap((name) =>
      parts(
        STROKE_LINES.get(name)!.map((line) => bar(line, thickness)),
        strokes.includes(name),
      ),
    ),
    ...parts(digit.point.length > 0 ? [dot(1)] : [], point),
    ...parts(digit.colon.length > 0 ? [dot(0.3), dot(0.7)] : [], colon),
  ];
}

function fieldItem({ minus, digits }: FieldReading): Item {
  const cells = digits.map(shapesOf);
  if (minus !== undefined) cells.unshift([[bar([0.3, 0.5, 1.2, 0.5], DIGIT.thickness), minus]]);
  // A half digit is narrow.
  const start = minus === undefined && digits[0].digit.kind === "half" ? -DIGIT.width : 0;
  return {
    // The spare room keeps two fields from reading as one.
    width: start + (cells.length + 0.5) * DIGIT.pitch,
    height: DIGIT.height + DIGIT.thickness + 6,
    draw: (canvas, left, top) =>
      cells.forEach((shapes, n) => {
        const place = (shape: Point[], offset: number): Point[] =>
          shape.map(([x, y]) => [
            left + start + 6 + n * DIGIT.pitch + x + (DIGIT.height - y) * DIGIT.slant + offset,
            top + 6 + y + offset,
          ]);
        for (const [shape, lit] of shapes) {
          if (lit) canvas.polygon(place(shape, 2), INK, SHADOW);
          canvas.polygon(place(shape, 0), INK, lit ? DARK : GHOST);
        }
      }),
  };
}

function markItem({ name, lit }: { name: string; lit: boolean }): Item {
  const letters = [...printable(name)];
  const text =
    letters.length > LONGEST_NAME
      ? `${letters.slice(0, LONGEST_NAME - 3).join("")}...`
      : letters.join("");
  return {
    width: textWidth(text, 2),
    height: 12,
    draw: (canvas, left, top) => canvas.text(text, left, top, 2, INK, lit ? DARK : 2 * GHOST),
  };
}

/** Without a table, the cells stand in a grid: SEG across, COM down. */
function gridItem(chip: AiP16C22Model): Item {
  const pitch = 11;
  return {
    width: SEG_COUNT * pitch,
    height: COM_COUNT * pitch + 10,
    draw(canvas, left, top) {
      for (let seg = 0; seg < SEG_COUNT; seg++) {
        if (seg % 4 === 0) canvas.text(String(seg), left + seg * pitch, top, 1, INK);
        for (let com = 0; com < COM_COUNT; com++)
          canvas.rectangle(
            left + seg * pitch,
            top + 11 + com * pitch,
            pitch - 2,
            pitch - 2,
            INK,
            chip.isLit(seg, com) ? DARK : 2 * GHOST,
          );
      }
    },
  };
}

/** A table does not say where things lie, so fields come first and marks follow by name. */
export function drawSegments(chip: AiP16C22Model): Canvas {
  const { fields, marks } = chip.reading;
  const groups = chip.glass ? [fields.map(fieldItem), marks.map(markItem)] : [[gridItem(chip)]];
  const width = Math.max(WIDTH, ...groups.flat().map((item) => item.width));
  const placed: [Item, Point][] = [];
  let bottom = -GAP;
  for (const items of groups) {
    let [left, top] = [Infinity, 0];
    for (const item of items) {
      if (left + item.width > width) [left, top] = [0, bottom + GAP];
      placed.push([item, [MARGIN + left, MARGIN + top]]);
      left += item.width + 2 * GAP;
      bottom = top + item.height;
    }
  }
  const canvas = new Canvas(width + 2 * MARGIN, bottom + 2 * MARGIN, GLASS.segments);
  placed.forEach(([item, corner]) => item.draw(canvas, ...corner));
  return canvas;
}
