import { STROKES, type Cell, type Digit } from "../common/glass.js";
import { groupBy } from "../common/group-by.js";
import { quoted, rowError } from "../common/messages.js";
import type { Element } from "./renaming.js";
import { isStroke, withoutQuotes, type Part } from "./spelling.js";

export type DigitPart = Element & Part;

/** The driver tells 7 from 14 segments by the length of a digit's list. */
const MOST_COLON_CELLS = 4;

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

/** The rule that would most likely mend a digit whose strokes do not add up. */
function mendingRule(parts: DigitPart[], missing: string[], marks: Element[]): string {
  const [{ stem, written }] = parts;
  const strokes = parts.filter(isStroke);
  const bar = strokes.find(({ part }) => part === "g");
  if (bar && strokes.every(({ part }) => /^(?:g|b|c|bc)$/.test(part)))
    return `if ${quoted(bar.written)} is the sign, add the rule ${bar.written} = ${bar.field}minus above the header`;
  if (parts.length === 1)
    return `if ${quoted(written)} is a mark, add the rule ${written} = ${withoutQuotes(written)}_ above the header`;
  const extra = strokes.filter(({ part }) => !STROKES.seven.includes(part));
  if (strokes.length === 8 && extra.length === 1)
    return `if ${quoted(extra[0].written)} is the point, add the rule *${extra[0].part.toUpperCase()} = *dp above the header; if a mark, ${extra[0].written} = ${extra[0].written}_`;
  if (strokes.length > 8 && extra.length > 1)
    return (
      "14 segments have g1 g2 in the middle, h i j above and k l m below, from the left; " +
      "give the maker's letters these names in rules above the header, such as *G = *g1 and *N = *m"
    );
  if (missing.length === 0)
    return `if ${quoted(extra[0].written)} is something else, rename it above the header, as in ${extra[0].written} = ${extra[0].written}_`;
  const segs = new Set(parts.map(({ cell }) => cell.seg));
  const near = marks.filter(({ cell, isAlias }) => !isAlias && segs.has(cell.seg));
  const likely = near.find(({ name }) => name.startsWith(stem)) ?? near[0];
  return `if the table has another name for it, add a rule such as ${likely?.written ?? "NAME"} = ${stem}${missing[0]} above the header`;
}

/** A leading 1 needs only `b` and `c`, and a 1 or 2 whose strokes are joined has no `f`. */
function isCutDown(strokes: DigitPart[], missing: string): boolean {
  return missing === "adefg" || (missing === "f" && cellsOf(strokes).length < strokes.length);
}

export function toDigit(parts: DigitPart[], marks: Element[]): Digit {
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
    throw rowError(stray?.row ?? row, `${cause}; ${mendingRule(parts, missing, marks)}`);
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
