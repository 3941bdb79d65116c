import { allocate, asArrayBuffer } from "../arrays/typed-arrays.js";
import { viewOf, type Bytes } from "../arrays/view.js";
import { flatten } from "../bytes.js";
import { declareMissing, noStandIn } from "../missing.js";
import { toText } from "../quirks/numbers.js";
import { arrayFrom, ceil, max, min, trunc } from "../realm.js";
import { createImage, drawImage, imageMetrics, toImage, type ImageOptions } from "./images.js";
import { ellipse, line, polygon, rectangle, scroll } from "./shapes.js";
import { between, Surface, type Area, type Layout, type Point } from "./surface.js";
import { customFont, drawText, FONTS, textWidth, type TextStyle } from "./text.js";
import { vectorFont } from "./vector-font.js";
import { wrapText } from "./wrapping.js";

type Color = number | string;
type Box = Partial<Area & { x: number; y: number; w: number; h: number; r: number }>;
type RectArguments = [x1: number | Box, y1: number, x2: number, y2: number];

const clamp = (value: number, low: number, high: number): number => min(max(value | 0, low), high);

function pairs(values: ArrayLike<number>, unit: number): Point[] {
  const round = (n: number): number => trunc(values[n] * unit + 0.5);
  return arrayFrom({ length: values.length >> 1 }, (_, n) => [round(2 * n), round(2 * n + 1)]);
}

/** Espruino's `Graphics`, for buffers of one bit a pixel. Coordinates lose their fractions. */
export class Graphics {
  buffer: object;
  readonly #surface: Surface;
  #foreground = 1;
  #background = 0;
  #cursor: Point = [0, 0];
  #style!: TextStyle;

  static createArrayBuffer(
    width: number,
    height: number,
    bpp: number,
    layout: Layout = {},
  ): Graphics {
    if (bpp !== 1) noStandIn("Graphics with more than one bit a pixel");
    if (layout.zigzag || layout.interleavex) noStandIn("Graphics with zigzag or interleavex");
    return new Graphics(width, height, { msb: true, ...layout });
  }

  static createImage = createImage;

  private constructor(width: number, height: number, layout: Layout) {
    let buffer = (this.buffer = asArrayBuffer(allocate(ceil((width * height) / 8))));
    let { bytes } = viewOf(buffer)!;
    // An app may put another buffer in its place.
    const getBytes = (): Bytes =>
      buffer === this.buffer ? bytes : (bytes = viewOf((buffer = this.buffer))!.bytes);
    this.#surface = new Surface(width, height, layout, getBytes);
    this.reset();
  }

  getWidth(): number {
    return this.#surface[this.#surface.orientation.swap ? "height" : "width"];
  }

  getHeight(): number {
    return this.#surface[this.#surface.orientation.swap ? "width" : "height"];
  }

  getBPP(): number {
    return 1;
  }

  getModified(reset = false): Area | undefined {
    return this.#surface.takeModified(reset);
  }

  reset(): this {
    [this.#foreground, this.#background, this.#cursor] = [1, 0, [0, 0]];
    this.#style = {
      font: FONTS.get("4x6")!,
      scale: [1, 1],
      suffix: "",
      align: [-1, -1],
      quarterTurns: 0,
    };
    this.#surface.clip = this.#surface.bounds;
    return this;
  }

  clear(reset = false): this {
    if (reset) this.reset();
    this.#surface.fill(this.#surface.bounds, this.#background);
    return this;
  }

  toColor(red: Color, green?: number, blue?: number): number {
    if (typeof red === "string") {
      const digits = /^#(?:(.)(.)(.)|(..)(..)(..))$/.exec(red)?.slice(1).filter(Boolean) ?? [""];
      const [r, g, b] = digits.map((hex) => Number(`0x${hex}`) / (16 ** hex.length - 1));
      if (isNaN(r + g + b)) throw new Error("A colour string has the form #rrggbb or #rgb");
      return this.toColor(r, g, b);
    }
    if (green === undefined || blue === undefined) return red & 1;
    return [red, green, blue].reduce((sum, part) => sum + clamp(256 * part, 0, 255), 0) >= 384
      ? -1
      : 0;
  }

  setColor(...color: Parameters<Graphics["toColor"]>): this {
    this.#foreground = this.toColor(...color);
    return this;
  }

  setBgColor(...color: Parameters<Graphics["toColor"]>): this {
    this.#background = this.toColor(...color);
    return this;
  }

  getColor(): number {
    return this.#foreground & 1;
  }

  getBgColor(): number {
    return this.#background & 1;
  }

  setRotation(quarterTurns: number, reflect = false): this {
    const swap = quarterTurns === 1 || quarterTurns === 3;
    this.#surface.orientation = {
      swap,
      flipX: (quarterTurns === 1 || quarterTurns === 2) !== (Boolean(reflect) && !swap),
      flipY: (quarterTurns === 2 || quarterTurns === 3) !== (Boolean(reflect) && swap),
    };
    return this;
  }

  setClipRect(x1: number, y1: number, x2: number, y2: number): this {
    const { width, height } = this.#surface;
    const inside = ([x, y]: Point): Point => [clamp(x, 0, width - 1), clamp(y, 0, height - 1)];
    this.#surface.clip = between(inside(this.#at(x1, y1)), inside(this.#at(x2, y2)));
    return this;
  }

  getPixel(x: number, y: number): number {
    return this.#surface.get(...this.#at(x, y));
  }

  setPixel(x: number, y: number, color?: Color): this {
    this.#surface.set(
      ...this.#at(x, y),
      color === undefined ? this.#foreground : this.toColor(color),
    );
    return this.moveTo(x, y);
  }

  moveTo(x: number, y: number): this {
    this.#cursor = [x, y];
    return this;
  }

  lineTo(x: number, y: number): this {
    return this.drawLine(...this.#cursor, x, y).moveTo(x, y);
  }

  drawLine(x1: number, y1: number, x2: number, y2: number): this {
    line(this.#surface, this.#at(x1, y1), this.#at(x2, y2), this.#foreground);
    return this;
  }

  drawRect(...box: RectArguments): this {
    return this.#rectangle(box, false, this.#foreground);
  }

  fillRect(...box: RectArguments): this {
    return this.#rectangle(box, true, this.#foreground);
  }

  clearRect(...box: RectArguments): this {
    return this.#rectangle(box, true, this.#background);
  }

  drawEllipse(x1: number, y1: number, x2: number, y2: number): this {
    ellipse(this.#surface, between(this.#at(x1, y1), this.#at(x2, y2)), false, this.#foreground);
    return this;
  }

  fillEllipse(x1: number, y1: number, x2: number, y2: number): this {
    ellipse(this.#surface, between(this.#at(x1, y1), this.#at(x2, y2)), true, this.#foreground);
    return this;
  }

  drawCircle(...circle: [x: number, y: number, radius: number]): this {
    const [x, y, r] = circle.map((value) => value | 0);
    return this.drawEllipse(x - r, y - r, x + r, y + r);
  }

  fillCircle(...circle: [x: number, y: number, radius: number]): this {
    const [x, y, r] = circle.map((value) => value | 0);
    return this.fillEllipse(x - r, y - r, x + r, y + r);
  }

  drawPoly(vertices: ArrayLike<number>, closed = false): this {
    const corners = pairs(vertices, 1);
    corners.forEach((corner, n) => (n > 0 ? this.lineTo(...corner) : this.moveTo(...corner)));
    return closed && corners.length > 0 ? this.drawLine(...this.#cursor, ...corners[0]) : this;
  }

  fillPoly(vertices: ArrayLike<number>): this {
    const corners = pairs(vertices, 16).map(([x, y]) => this.#surface.toBuffer(x, y, 16));
    polygon(this.#surface, corners, this.#foreground);
    return this;
  }

  /** Takes `{x, y, scale, rotate}`, or the six numbers of a matrix by columns. */
  transformVertices(vertices: ArrayLike<number>, how: number[] | Record<string, number>): number[] {
    const { x = 0, y = 0, scale = 1, rotate = 0 } = how as Record<string, number>;
    const [cos, sin] = [scale * Math.cos(rotate), scale * Math.sin(rotate)];
    const matrix = Array.isArray(how) ? how : [cos, sin, -sin, cos, x, y];
    return arrayFrom({ length: vertices.length & ~1 }, (_, n) => {
      const axis = n & 1;
      return (
        matrix[axis] * vertices[n - axis] +
        matrix[2 + axis] * vertices[n - axis + 1] +
        matrix[4 + axis]
      );
    });
  }

  scroll(x: number, y: number): this {
    const [from, to] = [this.#at(0, 0), this.#at(x, y)];
    scroll(this.#surface, [to[0] - from[0], to[1] - from[1]], this.#background);
    return this;
  }

  drawImage(image: unknown, x = 0, y = 0, options: ImageOptions = {}): this {
    const source = Graphics.#asSource(image);
    drawImage(this.#surface, [source, x | 0, y | 0, options], [this.#background, this.#foreground]);
    return this;
  }

  imageMetrics(image: unknown): object {
    return imageMetrics(Graphics.#asSource(image));
  }

  asImage(options: string | (Box & { type?: string }) = {}): unknown {
    const given = typeof options === "string" ? { type: options } : options;
    const { type = "object", x = 0, y = 0, w, h }: Box & { type?: string } = given;
    const { transparent } = this as { transparent?: number };
    const shape = { width: w || this.getWidth(), height: h || this.getHeight(), transparent };
    return toImage(shape, (column, row) => this.getPixel(x + column, y + row), type);
  }

  /** Takes `"6x8"`, `"6x8:2"`, `"6x8:1x2"` or `"Vector20"`, and the names that font modules add. */
  setFont(id: string, size = 1): this {
    const [name, scale = String(size)] = id.replace(/^Vector(?=\d)/, "Vector:").split(":");
    const sizes = scale.split("x").map((part) => max(1, Number(part) | 0));
    const [x, y = x] = sizes;
    const font = name === "Vector" ? vectorFont(x, y) : FONTS.get(name || "4x6");
    const select = font ? undefined : (this as Record<string, unknown>)[`setFont${name}`];
    if (font) this.#style.font = font;
    else if (typeof select === "function") select.call(this);
    else throw new Error(`Unknown font "${name}"`);
    this.#style.scale = name === "Vector" ? [1, 1] : [x, y];
    this.#style.suffix = sizes.join("x") === "1" ? "" : `:${sizes.join("x")}`;
    return this;
  }

  setFontVector(size: number): this {
    return this.setFont("Vector", size | 0);
  }

  getFont(): string {
    return this.#style.font.name + this.#style.suffix;
  }

  setFontBitmap(): this {
    return this.setFont("4x6");
  }

  /** Bits 8 to 15 of `height` hold the scale, and those above it the depth. */
  setFontCustom(bitmap: string, first: number, widths: number | string, height: number): this {
    if (height >> 16 > 1) noStandIn("A font with shades");
    const scale = (height >> 8) & 0xff || 1;
    this.#style.font = customFont(bitmap, first, widths, height & 0xff);
    this.#style.scale = [scale, scale];
    this.#style.suffix = scale > 1 ? `:${scale}` : "";
    return this;
  }

  setFontAlign(x: number, y: number, quarterTurns = 0): this {
    this.#style.align = [clamp(x, -1, 1), clamp(y, -1, 1)];
    this.#style.quarterTurns = clamp(quarterTurns, 0, 3);
    return this;
  }

  getFontHeight(): number {
    return this.#style.font.height * this.#style.scale[1];
  }

  stringWidth(text: unknown): number {
    return textWidth(this.#style, toText(text));
  }

  stringMetrics(text: unknown): { width: number; height: number } {
    const lines = toText(text).split("\n").length;
    return { width: this.stringWidth(text), height: lines * this.getFontHeight() };
  }

  wrapString(text: unknown, room: number): string[] | undefined {
    if (text === undefined) return [];
    if (!((room |= 0) > 0)) return undefined;
    const { font, scale } = this.#style;
    const widthOf = (part: string): number =>
      scale[0] * flatten(part).reduce((sum, code) => sum + font.width(code), 0);
    return wrapText(toText(text), room, widthOf);
  }

  drawString(text: unknown, x = 0, y = 0, solid = false): this {
    const background = solid ? this.#background : undefined;
    drawText(
      this.#surface,
      this.#style,
      [toText(text), [x | 0, y | 0]],
      [background, this.#foreground],
    );
    return this;
  }

  static #asSource(image: unknown): unknown {
    return image instanceof Graphics
      ? { width: image.#surface.width, height: image.#surface.height, ...image }
      : image;
  }

  #at(x: number, y: number): Point {
    return this.#surface.toBuffer(x | 0, y | 0);
  }

  #rectangle([first, ...rest]: RectArguments, filled: boolean, color: number): this {
    const box: Box =
      typeof first === "object" ? first : { x: first, y: rest[0], x2: rest[1], y2: rest[2] };
    const { x = 0, y = 0, x1 = x, y1 = y, w = -1, h = -1, r = 0 } = box;
    const x2 = w >= 0 ? (x1 | 0) + (w | 0) : (box.x2 ?? 0);
    const y2 = h >= 0 ? (y1 | 0) + (h | 0) : (box.y2 ?? 0);
    rectangle(this.#surface, between(this.#at(x1, y1), this.#at(x2, y2)), r | 0, filled, color);
    return this;
  }
}

declareMissing(Graphics, "Graphics.", "createCallback getInstance");
declareMissing(
  Graphics.prototype,
  "Graphics.",
  `asBMP asURL blendColor blit drawCircleAA drawImages drawLineAA drawPolyAA dump fillPolyAA
   findFont floodFill getFonts getVectorFontPolys quadraticBezier setFontPBF`,
);
