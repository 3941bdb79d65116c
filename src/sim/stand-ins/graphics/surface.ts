import type { Bytes } from "../arrays/view.js";
import { max, min } from "../realm.js";

export type Point = [x: number, y: number];

export interface Area {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

export interface Layout {
  vertical_byte?: boolean;
  msb?: boolean;
  zigzag?: boolean;
  interleavex?: boolean;
}

export interface Orientation {
  swap: boolean;
  flipX: boolean;
  flipY: boolean;
}

export function between([ax, ay]: Point, [bx, by]: Point): Area {
  return { x1: min(ax, bx), y1: min(ay, by), x2: max(ax, bx), y2: max(ay, by) };
}

export function overlap(a: Area, b: Area): Area {
  return {
    x1: max(a.x1, b.x1),
    y1: max(a.y1, b.y1),
    x2: min(a.x2, b.x2),
    y2: min(a.y2, b.y2),
  };
}

export const isEmpty = ({ x1, y1, x2, y2 }: Area): boolean => x2 < x1 || y2 < y1;

const FAR = 0x3fffffff;
const nothing = (): Area => ({ x1: FAR, y1: FAR, x2: -FAR, y2: -FAR });

/** A buffer of one bit a pixel. Only `toBuffer` and what calls it knows of rotation. */
export class Surface {
  orientation: Orientation = { swap: false, flipX: false, flipY: false };
  clip: Area;
  private modified: Area = nothing();

  constructor(
    readonly width: number,
    readonly height: number,
    private readonly layout: Layout,
    private readonly getBytes: () => Bytes,
  ) {
    this.clip = this.bounds;
  }

  get bounds(): Area {
    return { x1: 0, y1: 0, x2: this.width - 1, y2: this.height - 1 };
  }

  get isTurned(): boolean {
    return Object.values(this.orientation).includes(true);
  }

  /** `unit` is the number of steps to a pixel. */
  toBuffer(x: number, y: number, unit = 1): Point {
    const { swap, flipX, flipY } = this.orientation;
    if (swap) [x, y] = [y, x];
    return [flipX ? (this.width - 1) * unit - x : x, flipY ? (this.height - 1) * unit - y : y];
  }

  areaToBuffer({ x1, y1, x2, y2 }: Area): Area {
    return between(this.toBuffer(x1, y1), this.toBuffer(x2, y2));
  }

  /** The clip area in the app's coordinates. */
  get visible(): Area {
    const { swap, flipX, flipY } = this.orientation;
    const back = (x: number, y: number): Point => {
      const point: Point = [flipX ? this.width - 1 - x : x, flipY ? this.height - 1 - y : y];
      return swap ? [point[1], point[0]] : point;
    };
    return between(back(this.clip.x1, this.clip.y1), back(this.clip.x2, this.clip.y2));
  }

  get(x: number, y: number): number {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return 0;
    const position = this.positionOf(x, y);
    return this.getBytes()[position >> 3] & this.maskOf(position) ? 1 : 0;
  }

  fill(area: Area, color: number): void {
    const { x1, y1, x2, y2 } = (area = overlap(area, this.clip));
    if (isEmpty(area)) return;
    this.mark(area);
    const bytes = this.getBytes();
    if ((x2 - x1 + 1) * (y2 - y1 + 1) === 8 * bytes.length && this.height % 8 === 0)
      bytes.fill(color & 1 ? 0xff : 0);
    else for (let y = y1; y <= y2; y++) for (let x = x1; x <= x2; x++) this.put(bytes, x, y, color);
  }

  set(x: number, y: number, color: number): void {
    const { clip } = this;
    if (x < clip.x1 || x > clip.x2 || y < clip.y1 || y > clip.y2) return;
    this.mark({ x1: x, y1: y, x2: x, y2: y });
    this.put(this.getBytes(), x, y, color);
  }

  mark({ x1, y1, x2, y2 }: Area): void {
    const { modified } = this;
    modified.x1 = min(modified.x1, x1);
    modified.y1 = min(modified.y1, y1);
    modified.x2 = max(modified.x2, x2);
    modified.y2 = max(modified.y2, y2);
  }

  takeModified(reset: boolean): Area | undefined {
    const area = this.modified;
    if (reset) this.modified = nothing();
    return area.x1 <= area.x2 ? { ...area } : undefined;
  }

  private put(bytes: Bytes, x: number, y: number, color: number): void {
    const position = this.positionOf(x, y);
    if (color & 1) bytes[position >> 3] |= this.maskOf(position);
    else bytes[position >> 3] &= ~this.maskOf(position);
  }

  /** In bits from the start of the buffer. */
  private positionOf(x: number, y: number): number {
    const { width } = this;
    return this.layout.vertical_byte ? 8 * (x + (y >> 3) * width) + (y & 7) : x + y * width;
  }

  private maskOf(position: number): number {
    return this.layout.msb ? 0x80 >> (position & 7) : 1 << (position & 7);
  }
}
