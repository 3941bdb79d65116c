// Shapes in the buffer's coordinates, with the rounding of Espruino's own.

import { abs, ceil, flatMap, max, min, trunc } from "../realm.js";
import { between, type Area, type Point, type Surface } from "./surface.js";

const half = (value: number): number => trunc(value / 2);

/** Walks the longer axis upwards, and the other in steps of 1/256. */
export function line(surface: Surface, from: Point, to: Point, color: number): void {
  const long = abs(to[0] - from[0]) > abs(to[1] - from[1]) ? 0 : 1;
  const [start, end] = from[long] > to[long] ? [to, from] : [from, to];
  const length = end[long] - start[long];
  const slope = trunc((256 * (end[1 - long] - start[1 - long])) / (length || 1));
  for (let n = 0; n <= length; n++) {
    const across = start[1 - long] + ((128 + n * slope) >> 8);
    if (long === 0) surface.set(start[0] + n, across, color);
    else surface.set(across, start[1] + n, color);
  }
}

interface Quadrant {
  outline: Point[];
  /** For each row, how far a fill reaches from the centre. */
  reaches: Point[];
  /** What a flat ellipse still lacks of its middle row. */
  tips: Point[];
}

/** The midpoint algorithm, from the top of an ellipse to its side. */
function quadrant(rx: number, ry: number): Quadrant {
  const result: Quadrant = { outline: [], reaches: [], tips: [] };
  let [x, y] = [0, ry];
  const error = (): number => (x + 1) ** 2 * ry ** 2 + (y - 1) ** 2 * rx ** 2 - rx ** 2 * ry ** 2;
  while (y >= 0) {
    result.outline.push([x, y]);
    const movesOut = 2 * error() < (2 * x + 1) * ry ** 2;
    const movesDown = 2 * error() > (1 - 2 * y) * rx ** 2;
    if (movesOut) x++;
    if (movesDown) result.reaches.push([x, y--]);
    if (!movesOut && !movesDown) break;
  }
  while (x < rx) result.tips.push([++x, 0]);
  return result;
}

/** Mirrors each offset around the four corners of `centres`. */
function mirror(
  surface: Surface,
  centres: Area,
  offsets: Point[],
  filled: boolean,
  color: number,
): void {
  for (const [dx, dy] of offsets)
    for (const y of [centres.y1 - dy, centres.y2 + dy]) {
      const [left, right] = [centres.x1 - dx, centres.x2 + dx];
      if (filled) surface.fill(between([left, y], [right, y]), color);
      else [left, right].forEach((x) => surface.set(x, y, color));
    }
}

export function ellipse(
  surface: Surface,
  { x1, y1, x2, y2 }: Area,
  filled: boolean,
  color: number,
): void {
  const centre: Point = [half(x1 + x2), half(y1 + y2)];
  const { outline, reaches, tips } = quadrant(half(x2 - x1), half(y2 - y1));
  mirror(
    surface,
    between(centre, centre),
    [...(filled ? reaches : outline), ...tips],
    filled,
    color,
  );
}

export function rectangle(
  surface: Surface,
  area: Area,
  radius: number,
  filled: boolean,
  color: number,
): void {
  const { x1, y1, x2, y2 } = area;
  const r = max(0, min(radius, half(x2 - x1), half(y2 - y1)));
  const inner = { x1: x1 + r, y1: y1 + r, x2: x2 - r, y2: y2 - r };
  const sides = filled
    ? [{ ...inner, x1, x2 }]
    : [
        { ...inner, y1, y2: y1 },
        { ...inner, y1: y2, y2 },
        { ...inner, x1, x2: x1 },
        { ...inner, x1: x2, x2 },
      ];
  sides.forEach((side) => surface.fill(side, color));
  const { outline, reaches } = quadrant(r, r);
  mirror(surface, inner, filled ? reaches : outline, filled, color);
}

/** Fills by the non-zero rule. The corners are in sixteenths of a pixel. */
export function polygon(surface: Surface, corners: Point[], color: number): void {
  for (let row = surface.clip.y1; row <= surface.clip.y2; row++) {
    const y = 16 * row;
    const crossings = flatMap(corners, ([ax, ay], n) => {
      const [bx, by] = corners[(n || corners.length) - 1];
      if (ay <= y === by <= y) return [];
      return {
        x: ax + trunc(((y - ay) * (bx - ax)) / (by - ay)),
        turn: by - ay > 1 ? 1 : -1,
      };
    }).sort((a, b) => a.x - b.x);
    let winding = 0;
    crossings.slice(0, -1).forEach(({ x, turn }, n) => {
      winding += turn;
      const span = {
        x1: ceil(x / 16),
        y1: row,
        x2: ceil(crossings[n + 1].x / 16) - 1,
        y2: row,
      };
      if (winding !== 0) surface.fill(span, color);
    });
  }
}

export function scroll(surface: Surface, [dx, dy]: Point, background: number): void {
  const { x1, y1, x2, y2 } = surface.clip;
  const moved: [...Point, color: number][] = [];
  for (let y = y1; y <= y2; y++)
    for (let x = x1; x <= x2; x++) {
      const inside = x - dx >= x1 && x - dx <= x2 && y - dy >= y1 && y - dy <= y2;
      moved.push([x, y, inside ? surface.get(x - dx, y - dy) : background]);
    }
  moved.forEach((pixel) => surface.set(...pixel));
}
