import { toBytes, toString } from "../bytes.js";
import { abs, ceil, floor, isInteger, max, trunc } from "../realm.js";
import { isEmpty, overlap, type Point, type Surface } from "./surface.js";

export interface ImageObject {
  width: number;
  height: number;
  bpp?: number;
  transparent?: number;
  palette?: ArrayLike<number>;
  buffer: unknown;
}

export interface ImageOptions {
  frame?: number;
  scale?: number;
  rotate?: number;
}

const HAS_TRANSPARENCY = 0x80;
const HAS_PALETTE = 0x40;

/** A string or an array starts with width, height, depth, and any transparent colour and palette. */
function parse(image: unknown): ImageObject {
  if (typeof image === "object" && image !== null && "width" in image) return image as ImageObject;
  const [width, height, depth, ...buffer] = toBytes(image);
  const transparent = depth & HAS_TRANSPARENCY ? buffer.shift() : undefined;
  const bpp = depth & ~(HAS_TRANSPARENCY | HAS_PALETTE);
  // Of each colour's two bytes, the low one has the bit that the glass takes.
  const palette =
    depth & HAS_PALETTE ? buffer.splice(0, 2 << bpp).filter((_, n) => n % 2 === 0) : undefined;
  return { width, height, bpp, transparent, palette, buffer };
}

const frameBytes = ({ width, height, bpp }: ImageObject): number =>
  ceil((width * height * (bpp || 1)) / 8);

export function imageMetrics(image: unknown): object {
  const parsed = parse(image);
  const { width, height, bpp, transparent, buffer } = parsed;
  const frames = floor(toBytes(buffer).length / frameBytes(parsed));
  const metrics = { width, height, bpp: bpp || 1, transparent: transparent !== undefined };
  return frames > 1 ? { ...metrics, frames } : metrics;
}

/** An image of one bit a pixel, as an `"object"` or a `"string"`. */
export function toImage(
  { width, height, transparent }: Omit<ImageObject, "buffer">,
  pixel: (x: number, y: number) => number,
  type: string,
): ImageObject | string {
  const bytes = Array<number>(ceil((width * height) / 8)).fill(0);
  for (let n = 0; n < 8 * bytes.length; n++)
    bytes[n >> 3] |= pixel(n % width, floor(n / width)) << (7 - (n & 7));
  const opaque = transparent === undefined;
  if (type === "object")
    return { width, height, ...(opaque ? {} : { transparent }), buffer: toString(bytes) };
  if (type !== "string") throw new Error(`Unknown image type "${type}"`);
  return toString([width, height, opaque ? 1 : [1 | HAS_TRANSPARENCY, transparent], bytes]);
}

/** Walks the image in steps of 1/256 of a pixel, as Espruino does. A turned one is centred on `at`. */
function drawTransformed(
  surface: Surface,
  { width, height }: ImageObject,
  [at, scale, rotate]: [Point, number, number | undefined],
  draw: (from: Point, to: Point) => void,
): void {
  const [cos, sin] = [Math.cos(rotate ?? 0), Math.sin(rotate ?? 0)];
  const [along, across] = [trunc((cos / scale) * 256), trunc((sin / scale) * 256)];
  const columns = trunc(0.5 + scale * (width * abs(cos) + height * abs(sin)));
  const rows = trunc(0.5 + scale * (width * abs(sin) + height * abs(cos)));
  const [left, top] = rotate === undefined ? at : [at[0] - columns / 2, at[1] - rows / 2];
  const [x1, y1] = [floor(left), floor(top)];
  const startX = 128 * width - trunc((1 + along * columns + across * rows) / 2);
  const startY = 128 * height - trunc((1 + along * rows - across * columns) / 2);
  const area = overlap({ x1, y1, x2: x1 + columns - 1, y2: y1 + rows - 1 }, surface.visible);
  surface.mark(surface.isTurned ? surface.areaToBuffer(area) : area);
  for (let y = area.y1; y <= area.y2; y++)
    for (let x = area.x1; x <= area.x2; x++) {
      const column = floor(startX + along * (x - left) + across * (y - top)) >> 8;
      const row = floor(startY + along * (y - top) - across * (x - left)) >> 8;
      if (column >= 0 && column < width && row >= 0 && row < height) draw([column, row], [x, y]);
    }
}

export function drawImage(
  surface: Surface,
  [image, left, top, options]: [unknown, number, number, ImageOptions],
  colors: [background: number, foreground: number],
): void {
  const parsed = parse(image);
  const { width, height, bpp, transparent, palette, buffer } = parsed;
  const { frame = 0, scale = 1, rotate } = options;
  if (!(width > 0 && height > 0)) throw new Error("Expecting valid Image");
  const depth = bpp || 1;
  const bytes = toBytes(buffer).subarray(frame * frameBytes(parsed));
  // Four shades run from the background to the foreground. With more, a pixel's value is its colour.
  const colorOf = (value: number): number =>
    palette ? palette[value % palette.length] : depth > 2 ? value : colors[value >> (depth - 1)];
  function draw([column, row]: Point, [x, y]: Point): void {
    const first = depth * (row * width + column);
    let value = 0;
    for (let bit = first; bit < first + depth; bit++)
      value = 2 * value + ((bytes[bit >> 3] >> (7 - (bit & 7))) & 1);
    if (value !== transparent) surface.set(...surface.toBuffer(x, y), colorOf(value));
  }
  if (rotate !== undefined || !isInteger(scale))
    return drawTransformed(surface, parsed, [[left, top], scale, rotate], draw);
  let area = { x1: left, y1: top, x2: left + scale * width - 1, y2: top + scale * height - 1 };
  // Espruino marks the image's place before rotation too, and one more pixel of a scaled one.
  if (scale > 1) {
    const extra = surface.isTurned ? 0 : 1;
    surface.mark(overlap({ ...area, x2: area.x2 + extra, y2: area.y2 + extra }, surface.clip));
  } else if (!surface.orientation.swap) {
    surface.mark((area = overlap(area, surface.areaToBuffer(surface.clip))));
  }
  if (isEmpty(area)) return;
  for (let y = area.y1; y <= area.y2; y++)
    for (let x = area.x1; x <= area.x2; x++)
      draw([floor((x - left) / scale), floor((y - top) / scale)], [x, y]);
}

/** Reads a picture made of characters, in which a space or a dot is clear. */
export function createImage(art: string): ImageObject {
  const rows = art.replace(/^\n|\n$/g, "").split("\n");
  const width = max(...rows.map(({ length }) => length));
  const bits = rows.map((row) =>
    row.padEnd(width).replace(/./g, (dot) => (" .".includes(dot) ? "0" : "1")),
  );
  const bytes = (bits.join("").match(/.{1,8}/g) ?? []).map((byte) =>
    parseInt(byte.padEnd(8, "0"), 2),
  );
  return { width, height: rows.length, buffer: toString(bytes) };
}
