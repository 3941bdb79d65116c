import { STROKES, type Cell, type Digit } from "../common/glass.js";
import { groupBy } from "../common/group-by.js";
import { quoted, rowError } from "../common/messages.js";
import { mendingAdvice, type DigitPart, type Surroundings } from "./mending.js";
import type { Element } from "./renaming.js";
import { isStroke } from "./spelling.js";

/** The driver tells 7 from 14 segments by the length of a digit's list. */
export const MOST_COLON_CELLS = 4;

/** In the order of the chip's RAM, so that the layout of the table does not show in the result. */
export function cellsOf(elements: Element[]): Cell[] {
  return [...new Set(elements.map(({ cell }) => cell))].sort(
    (a, b) => a.seg - b.seg || a.com - b.com,
  );
}

function checkNamedOnce(parts: DigitPart[]): void {
  for (const [part, [first, second]] of groupBy(parts, ({ part }) => part))
    if (second && part !== "col")
      throw rowError(
        second.row,
        first.written === second.written
          ? `${quoted(second.written)} is named twice, first in row ${first.row}`
          : `${quoted(second.name)} is named twice: as ${quoted(second.written)}, and as ${quoted(first.written)} in row ${first.row}`,
      );
}

/** A leading 1 needs only `b` and `c`, and a 1 or 2 whose strokes are joined has no `f`. */
function isCutDown(strokes: DigitPart[], missing: string): boolean {
  return missing === "adefg" || (missing === "f" && cellsOf(strokes).length < strokes.length);
}

export function toDigit(parts: DigitPart[], around: Surroundings): Digit {
  checkNamedOnce(parts);
  const [{ digit: number, stem, row }] = parts;
  const label = `digit ${quoted(stem)}`;
  const named = (name: string): DigitPart[] => parts.filter(({ part }) => part === name);
  let strokes = parts.filter(isStroke);
  const letters = strokes
    .map(({ part }) => part)
    .sort()
    .join();
  if (letters === "b,c" && cellsOf(strokes).length === 1) strokes = [{ ...strokes[0], part: "bc" }];
  const cells = new Map(strokes.map(({ part, cell }) => [part, cell]));
  const extra = strokes.filter(({ part }) => !STROKES.seven.includes(part));
  // One letter beyond a whole digit of seven is more likely its point, or a mark.
  const isStarburst = extra.length > (strokes.length === 8 && cells.has("g") ? 1 : 0);
  const kind = cells.has("bc") ? "half" : isStarburst ? "fourteen" : "seven";

  const stray = strokes.find(({ part }) => !STROKES[kind].includes(part));
  const missing = STROKES[kind].filter((stroke) => !cells.has(stroke));
  if (
    stray ||
    (missing.length > 0 && !(kind === "seven" && isCutDown(strokes, missing.join(""))))
  ) {
    const cause = stray
      ? `${quoted(stray.written)} does not fit ${label}, which has the strokes ${STROKES[kind].join(" ")}`
      : `${label} is missing stroke ${missing.join(", ")}`;
    throw rowError(stray?.row ?? row, `${cause}; ${mendingAdvice(parts, missing, around)}`);
  }
  const colon = cellsOf(named("col"));
  if (colon.length > MOST_COLON_CELLS)
    throw rowError(row, `the colon of ${label} has more than ${MOST_COLON_CELLS} cells`);
  return {
    number,
    kind,
    strokes: new Map(
      STROKES[kind]
        .filter((stroke) => cells.has(stroke))
        .map((stroke) => [stroke, cells.get(stroke)!]),
    ),
    point: cellsOf(named("dp")),
    colon,
  };
}

/** A digit that shows only a 1, in one cell or in two. */
export const isHalf = ({ strokes }: Digit): boolean => !strokes.has("a");
