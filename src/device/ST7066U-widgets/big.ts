import { bytesOf } from "../add-ons/cells.js";
import { refuse } from "./check.js";
import { Row, SIGNS } from "./codes.js";
import { KINDS, ROW_LENGTH, SHAPES } from "./shapes.table.js";

const WIDTH = 3;
/** `SIGNS` starts with them. */
const DIGITS = 10;

/** @inline */
function rowsFor(count?: number): Row[] {
  return count == 4
    ? [Row.TopUpper, Row.TopLower, Row.BottomUpper, Row.BottomLower]
    : count && count != 2
      ? refuse("rows", count)
      : [Row.Top, Row.Bottom];
}

/** @inline */
function shapeOf(index: number, row: Row): string {
  return SHAPES.substr(WIDTH * index + ROW_LENGTH * ((row > Row.TopLower) as never), WIDTH);
}

/** @inline */
function codeOfKind(kind: string, row: Row): string {
  return atob(KINDS)[Row.CodesPerKind * (kind as never) + (row % Row.CodesPerKind)] || "";
}

export function big(text: string | number, count?: number): string[] {
  return rowsFor(count).map(function (row) {
    let index: number;
    // The degree sign may arrive as Latin-1, or as UTF-8, which ends in the same byte.
    return bytesOf(text)
      .replace(/\xc2.|[^]/g, function (sign) {
        const previous = index;
        if ((index = SIGNS.indexOf(sign[1] || sign)) < 0) refuse("text", text);
        // A gap stands between two digits. The other characters bring their own.
        return (previous < DIGITS && index < DIGITS ? " " : "") + shapeOf(index, row);
      })
      .replace(/\d/g, (kind) => codeOfKind(kind, row));
  });
}
