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
}

export interface Orientation {
  swap: boolean;
  flipX: boolean;
  flipY: boolean;
}

export function between([ax, ay]: Point, [bx, by]: Point): Area {
  return { x1: Math.min(ax, bx), y1: Math.min(ay, by), x2: Math.max(ax, bx), y2: Math.max(ay, by) };
}

export function overlap(a: Area, b: Area): Area {
  return {
    x1: Math.max(a.x1, b.x1),
    y1: Math.max(a.y1, b.y1),
    x2: Math.min(a.x2, b.x2),
    y2: Math.min(a.y2, b.y2),
  };
}

export const isEmpty = ({ x1, y1, x2, y2 }: Area): boolean => x2 < x1 || y2 < y1;

const NOTHING: Area = { x1: Infinity, y1: Infinity, x2: -Infinity, y2: -Infinity };

/** A buffer of one bit a pixel. Only `toBuffer` and what calls it knows of rotation. */
export class Surface {
  orientation: Orientation = { swap: false, flipX: false, flipY: false };
  clip: Area;
  private modified: Area = NOTHING;

  constructor(
    readonly width: number,
    readonly height: number,
    private readonly layout: Layout,
    private readonly getBytes: () => Uint8Array,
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
    const [index, mask] = this.locate(x, y);
    return this.getBytes()[index] & mask ? 1 : 0;
  }

  fill(area: Area, color: number): void {
    const { x1, y1, x2, y2 } = (area = overlap(area, this.clip));
    if (isEmpty(area)) return;
    this.mark(area);
    const bytes = this.getBytes();
    for (let y = y1; y <= y2; y++)
      for (let x = x1; x <= x2; x++) {
        const [index, mask] = this.locate(x, y);
        bytes[index] = color & 1 ? bytes[index] | mask : bytes[index] & ~mask;
      }
  }

  set(x: number, y: number, color: number): void {
    this.fill({ x1: x, y1: y, x2: x, y2: y }, color);
  }

  mark({ x1, y1, x2, y2 }: Area): void {
    const old = this.modified;
    this.modified = {
      x1: Math.min(old.x1, x1),
      y1: Math.min(old.y1, y1),
      x2: Math.max(old.x2, x2),
      y2: Math.max(old.y2, y2),
    };
  }

  takeModified(reset: boolean): Area | undefined {
    const area = this.modified;
    if (reset) this.modified = NOTHING;
    return area.x1 <= area.x2 ? { ...area } : undefined;
  }

  private locate(x: number, y: number): [index: number, mask: number] {
    const { vertical_byte, msb } = this.layout;
    const position = vertical_byte ? 8 * (x + (y >> 3) * this.width) + (y & 7) : x + y * this.width;
    return [position >> 3, msb ? 0x80 >> (position & 7) : 1 << (position & 7)];
  }
}
