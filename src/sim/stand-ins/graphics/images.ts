import { toBytes, toString } from "../bytes.js";
import { noStandIn } from "../missing.js";
import { abs, ceil, floor, max, trunc } from "../realm.js";
import { isEmpty, overlap, type Point, type Surface } from "./surface.js";

export interface ImageObject {
  width: number;
  height: number;
  bpp?: number;
  transparent?: number;
  palette?: unknown;
  buffer: unknown;
}

export interface ImageOptions {
  frame?: number;
  scale?: number;
  rotate?: number;
}

const HAS_TRANSPARENCY = 0x80;

/** A string or an array starts with width, height, depth, and the transparent colour if any. */
function parse(image: unknown): ImageObject {
  if (typeof image === "object" && image !== null && "width" in image) return image as ImageObject;
  const [width, height, depth, ...buffer] = toBytes(image);
  const transparent = depth & HAS_TRANSPARENCY ? buffer.shift() : undefined;
  return { width, height, bpp: depth & ~HAS_TRANSPARENCY, transparent, buffer };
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
  if ((bpp ?? 1) > 1 || palette) noStandIn("An image in colour");
  const bytes = toBytes(buffer).subarray(frame * ceil((width * height) / 8));
  function draw([column, row]: Point, [x, y]: Point): void {
    const position = row * width + column;
    const value = (bytes[position >> 3] >> (7 - (position & 7))) & 1;
    if (value !== transparent) surface.set(...surface.toBuffer(x, y), colors[value]);
  }
  if (rotate !== undefined || !Number.isInteger(scale))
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
