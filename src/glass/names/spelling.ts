// The ways in which one name or one cell is written.

import { isUnused } from "../common/labels.js";
import { withoutEntities, withoutMarkup } from "../rows/markup.js";

/** A name such as `T2a`. */
export interface Part {
  field: string;
  digit: number;
  part: string;
  /** The field and the digit together, as `T2`. */
  stem: string;
}

const PART = /(?<!\d)(\d+)(dp|col|bc|g[12]|[a-m])$/i;
export const POINT =
  /^(?:(?:p|d\.?p\.?|dot|pt|point|decimal|小数点)[ _-]?(\d{0,5})|(\d{1,3})[p.]|\.)$/i;
export const COLON = /^(?:(?:col|colon)[ _-]?(\d{0,3})|(\d{0,3}):)$/i;
const LIST_SEPARATOR = /[,，、+&\s]+/;

export function readPart(name: string): Part | undefined {
  const match = PART.exec(name);
  if (!match) return undefined;
  const [field, digit] = [name.slice(0, match.index), Number(match[1])];
  return { field, digit, part: match[2].toLowerCase(), stem: `${field}${digit}` };
}

export const isStroke = ({ part }: { part: string }): boolean => part !== "dp" && part !== "col";

export const looksLikePunctuation = (name: string): boolean => POINT.test(name) || COLON.test(name);

/** The field whose sign this is, if it is one. */
export function signOf(name: string): string | undefined {
  return name.slice(-5).toLowerCase() === "minus" ? name.slice(0, -5) : undefined;
}

export function withoutQuotes(name: string): string {
  return /^(?:'.+'|".+"|‘.+’|“.+”)$/s.test(name) ? name.slice(1, -1) : name;
}

/** Without quotes, and without Markdown that has come along into another kind of file. */
export const bareName = (name: string): string =>
  withoutEntities(withoutMarkup(withoutQuotes(name))).trim();

/**
 * Points such as `DP-2`, `DP-20` and `DP-200`, which name a meter's ranges: each with the count
 * of the digits before it. `digits` are the numbers of the table's digits.
 */
export function rangesIn(names: string[], digits: ReadonlySet<number>): Map<string, number> {
  const points = names.flatMap((name): [string, string][] => {
    const number = POINT.exec(bareName(name))?.[1];
    return number ? [[name, number]] : [];
  });
  const numbers = [...new Set(points.map(([, number]) => number))];
  const areRanges =
    numbers.length > 1 &&
    numbers.every((number) => /^[1-9]0*$/.test(number) && number[0] === numbers[0][0]) &&
    numbers.some((number) => !digits.has(Number(number)));
  return new Map(
    areRanges ? points.map(([name, { length }]) => [withoutQuotes(name), length]) : [],
  );
}

/** The names in a cell: `x/y`, or a list of strokes such as `1B,1C`. */
export function namesIn(text: string): string[] {
  if (isUnused(text)) return [];
  return text
    .split("/")
    .flatMap((name) => {
      const items = name.trim().split(LIST_SEPARATOR);
      return items.every((item) => /^[a-z]?\d+([a-g]|dp)$/i.test(item)) ? items : [name.trim()];
    })
    .filter((name) => !isUnused(name));
}
