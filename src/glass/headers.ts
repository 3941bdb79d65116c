// Headers that leave something out are completed here, so that every layout reads alike.

import { readLabel } from "./labels.js";
import type { Row } from "./rows.js";

const MOST_COMS = 8;

const isCom = (value = ""): boolean => readLabel(value)?.com !== undefined;
const isPin = (value = ""): boolean => readLabel(value) !== undefined && !isCom(value);

/** A header with no corner cell starts above the labels of the rows. */
function lacksCorner({ values }: Row, [next, afterNext]: (Row | undefined)[]): boolean {
  const used = values.filter(Boolean);
  if (!values[0] || used.length < 2 || !next || !used.every((value) => readLabel(value)))
    return false;
  if (used.every(isCom)) return new Set(used).size === used.length && isPin(next.values[0]);
  const kinds = new Set(used.filter(isPin).map((value) => readLabel(value)!.seg === undefined));
  const holdsNames = (row?: Row): boolean =>
    isCom(row?.values[0]) && row!.values.some((value) => value && !readLabel(value));
  return (
    kinds.size === 1 && used.filter(isPin).length > 1 && holdsNames(next) && holdsNames(afterNext)
  );
}

function withCorners(rows: Row[]): Row[] {
  return rows.map((row, n) =>
    lacksCorner(row, [rows[n + 1], rows[n + 2]]) ? { ...row, values: ["", ...row.values] } : row,
  );
}

/** `0`, `C0` or `COMA`, in a table that has no label such as `COM0`. */
function shortCom(value = ""): number | undefined {
  const [, digit, letter] = /^(?:c?(\d)(?:[.,]0+)?|(?:com|bp) ?([a-h]))$/i.exec(value) ?? [];
  if (letter) return parseInt(letter, 36) - 9;
  return digit ? Number(digit) : undefined;
}

function areShortComs(values: string[]): boolean {
  const coms = values.map(shortCom);
  return (
    coms.length > 1 &&
    coms.length <= MOST_COMS &&
    !coms.includes(undefined) &&
    new Set(coms).size === coms.length
  );
}

function withComsNamed(rows: Row[]): Row[] {
  if (rows.some(({ values }) => values.some(isCom))) return rows;
  const start = rows.findIndex(
    ({ values }) =>
      values.filter((value) => isPin(value) || shortCom(value) !== undefined).length > 1,
  );
  if (start < 0) return rows;
  const [corner, ...across] = rows[start].values;
  const down = rows.slice(start + 1).map(({ values }) => values[0]);
  const candidates = [across.filter(Boolean), down].filter(areShortComs);
  // Bare numbers both ways are too little to go by, unless the corner speaks of the lines.
  const [coms] = candidates.sort((a, b) => a.length - b.length);
  const isTold =
    /com|seg|pin/i.test(corner) || [...across, ...down].some((value) => /^(c|bp|s)/i.test(value));
  if (!coms || !isTold || candidates[1]?.length === coms.length) return rows;
  const isComAt = (n: number, column: number): boolean =>
    coms === down ? n > start && column === 0 : n === start && column > 0;
  return rows.map(({ number, values }, n) => ({
    number,
    values: values.map((value, column) =>
      value && isComAt(n, column) ? `COM${shortCom(value)}` : value,
    ),
  }));
}

export function completeHeaders(rows: Row[]): Row[] {
  return withCorners(withComsNamed(rows));
}
