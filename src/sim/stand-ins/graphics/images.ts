import { toString, toUint8Array } from "../bytes.js";
import { noStandIn } from "../missing.js";
import { isEmpty, overlap, type Surface } from "./surface.js";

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
  const [width, height, depth, ...buffer] = toUint8Array(image);
  const transparent = depth & HAS_TRANSPARENCY ? buffer.shift() : undefined;
  return { width, height, bpp: depth & ~HAS_TRANSPARENCY, transparent, buffer };
}

export function drawImage(
  surface: Surface,
  [image, left, top, options]: [unknown, number, number, ImageOptions],
  colors: [background: number, foreground: number],
): void {
  const { width, height, bpp, transparent, palette, buffer } = parse(image);
  const { frame = 0, scale = 1, rotate } = options;
  if (!(width > 0 && height > 0)) throw new Error("Expecting valid Image");
  if ((bpp ?? 1) > 1 || palette) noStandIn("An image in colour");
  if (rotate !== undefined || !Number.isInteger(scale)) noStandIn("Turning or stretching an image");
  const bytes = toUint8Array(buffer).subarray(frame * Math.ceil((width * height) / 8));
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
    for (let x = area.x1; x <= area.x2; x++) {
      const position = Math.floor((y - top) / scale) * width + Math.floor((x - left) / scale);
      const value = (bytes[position >> 3] >> (7 - (position & 7))) & 1;
      if (value !== transparent) surface.set(...surface.toBuffer(x, y), colors[value]);
    }
}

/** Reads a picture made of characters, in which a space or a dot is clear. */
export function createImage(art: string): ImageObject {
  const rows = art.replace(/^\n|\n$/g, "").split("\n");
  const width = Math.max(...rows.map(({ length }) => length));
  const bits = rows.map((row) =>
    row.padEnd(width).replace(/./g, (dot) => (" .".includes(dot) ? "0" : "1")),
  );
  const bytes = (bits.join("").match(/.{1,8}/g) ?? []).map((byte) =>
    parseInt(byte.padEnd(8, "0"), 2),
  );
  return { width, height: rows.length, buffer: toString(bytes) };
}
