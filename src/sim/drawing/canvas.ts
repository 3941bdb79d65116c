import { NativeClampedBytes } from "../../host/built-ins.js";
import { glyph5x7 } from "../fonts/5x7.js";

export type Color = [red: number, green: number, blue: number];
export type Point = [x: number, y: number];

/** Each pixel on an edge is sampled this many times across and down. */
const SAMPLES = 4;
const CHARACTER_WIDTH = 6;

export const textWidth = (text: string, scale: number): number =>
  ([...text].length * CHARACTER_WIDTH - 1) * scale;

function contains(corners: Point[], x: number, y: number): boolean {
  return corners.reduce((inside, [ax, ay], n) => {
    const [bx, by] = corners.at(n - 1)!;
    return inside !== (ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay));
  }, false);
}

/** Row after row of red, green, blue and alpha, as `ImageData` takes them. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

export class Canvas implements Picture {
  readonly data: Uint8ClampedArray<ArrayBuffer>;

  constructor(
    readonly width: number,
    readonly height: number,
    background: Color,
  ) {
    const pixel = [...background, 0xff];
    this.data = new NativeClampedBytes(4 * width * height);
    for (let at = 0; at < this.data.length; at++) this.data[at] = pixel[at % 4];
  }

  rectangle(
    left: number,
    top: number,
    width: number,
    height: number,
    color: Color,
    opacity = 1,
  ): void {
    for (let y = top; y < top + height; y++)
      for (let x = left; x < left + width; x++) this.blend(x, y, color, opacity);
  }

  polygon(corners: Point[], color: Color, opacity = 1): void {
    const [xs, ys] = [corners.map(([x]) => x), corners.map(([, y]) => y)];
    for (let y = Math.floor(Math.min(...ys)); y < Math.max(...ys); y++)
      for (let x = Math.floor(Math.min(...xs)); x < Math.max(...xs); x++) {
        let hits = 0;
        for (let n = 0; n < SAMPLES ** 2; n++)
          hits += Number(
            contains(
              corners,
              x + ((n % SAMPLES) + 0.5) / SAMPLES,
              y + (Math.floor(n / SAMPLES) + 0.5) / SAMPLES,
            ),
          );
        this.blend(x, y, color, (opacity * hits) / SAMPLES ** 2);
      }
  }

  text(text: string, left: number, top: number, scale: number, color: Color, opacity = 1): void {
    [...text].forEach((character, n) =>
      glyph5x7(character).forEach((row, y) => {
        for (let x = 0; x < 5; x++)
          if (row & (0b10000 >> x))
            this.rectangle(
              left + (n * CHARACTER_WIDTH + x) * scale,
              top + y * scale,
              scale,
              scale,
              color,
              opacity,
            );
      }),
    );
  }

  paste({ width, height, data }: Picture, left: number, top: number): void {
    for (let y = 0; y < height; y++)
      this.data.set(
        data.subarray(4 * y * width, 4 * (y + 1) * width),
        4 * ((top + y) * this.width + left),
      );
  }

  private blend(x: number, y: number, color: Color, opacity: number): void {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return;
    const { data } = this;
    const at = 4 * (y * this.width + x);
    color.forEach((part, n) => (data[at + n] += Math.round((part - data[at + n]) * opacity)));
  }
}
