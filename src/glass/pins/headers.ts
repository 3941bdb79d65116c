// Headers that leave something out are completed here, so that every layout reads alike.

import { isComLabel, isUnused, readLabel } from "../common/labels.js";
import type { Row } from "../rows/rows.js";

const MOST_COMS = 8;

const isPin = (value = ""): boolean => readLabel(value) !== undefined && !isComLabel(value);

/** A header with no corner cell starts above the labels of the rows. */
function lacksCorner({ values }: Row, [next, afterNext]: (Row | undefined)[]): boolean {
  const used = values.filter(Boolean);
  if (!values[0] || used.length < 2 || !next || !used.every((value) => readLabel(value)))
    return false;
  if (used.every(isComLabel)) return new Set(used).size === used.length && isPin(next.values[0]);
  const kinds = new Set(used.filter(isPin).map((value) => readLabel(value)!.seg === undefined));
  const holdsNames = (row?: Row): boolean =>
    isComLabel(row?.values[0]) && row!.values.some((value) => value && !readLabel(value));
  return (
    kinds.size === 1 && used.filter(isPin).length > 1 && holdsNames(next) && holdsNames(afterNext)
  );
}

/** What labels a row that holds names. */
function axisOf({ values: [first, ...rest] }: Row): "com" | "pin" | undefined {
  if (!rest.some((value) => !isUnused(value) && !readLabel(value))) return undefined;
  return isComLabel(first) ? "com" : isPin(first) ? "pin" : undefined;
}

/** A row of pins with no heading, among the other headers above or below the rows of the COMs. */
function lacksHeading(row: Row, near: Row[], axes: ReturnType<typeof axisOf>[]): boolean {
  // Where pins are rows, this may be one whose marks are `S1` to `S4`.
  if (axes.includes("pin") || axes.filter(Boolean).length < 2) return false;
  const used = row.values.filter((value) => !isUnused(value) && !isComLabel(value));
  const kinds = new Set(used.map((value) => readLabel(value)?.seg === undefined));
  const filled = ({ values }: Row): number => values.findLastIndex(Boolean) + 1;
  return (
    isPin(row.values[0]) &&
    used.length > 1 &&
    used.every(isPin) &&
    kinds.size === 1 &&
    near.some((other) => filled(other) > filled(row))
  );
}

function withCorners(rows: Row[]): Row[] {
  const axes = rows.map(axisOf);
  return rows.map((row, n) => {
    const near = <T>(items: T[]): T[] => items.slice(Math.max(n - MOST_COMS, 0), n + MOST_COMS);
    return lacksCorner(row, [rows[n + 1], rows[n + 2]]) || lacksHeading(row, near(rows), near(axes))
      ? { ...row, values: ["", ...row.values] }
      : row;
  });
}

const hasComs = (rows: Row[]): boolean => rows.some(({ values }) => values.some(isComLabel));

/** `COM A` is COM0, in the header and on its pin. */
function withComsNumbered(rows: Row[]): Row[] {
  if (hasComs(rows)) return rows;
  const numbered = (value: string): string =>
    value.replace(
      /^(?:com|bp)[ _.-]?([a-h])$/i,
      (_, letter: string) => `COM${parseInt(letter, 36) - 10}`,
    );
  return rows.map(({ number, values }) => ({ number, values: values.map(numbered) }));
}

/** `0` or `C0`, in a table that has no label such as `COM0`. */
function shortCom(value = ""): number | undefined {
  const digit = /^c?(\d)(?:[.,]0+)?$/i.exec(value)?.[1];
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
  if (hasComs(rows)) return rows;
  const start = rows.findIndex(
    ({ values }) =>
      values.filter((value) => isPin(value) || shortCom(value) !== undefined).length > 1,
  );
  if (start < 0) return rows;
  const [corner, ...across] = rows[start].values;
  const down = rows.slice(start + 1).map(({ values }) => values[0]);
  const [fitAcross, fitDown] = [areShortComs(across.filter(Boolean)), areShortComs(down)];
  // Bare numbers both ways are too little to go by, unless a heading speaks of the lines.
  const isTold =
    /com|seg|pin/i.test(corner) ||
    rows[start - 1]?.values.some((value) => /^com(mon)?s?$/i.test(value)) ||
    [...across, ...down].some((value) => /^(c|bp|s)/i.test(value));
  if (!isTold || !(fitAcross || fitDown)) return rows;
  const areDown = fitDown && (!fitAcross || /^com/i.test(corner) || /^(c|bp)/i.test(down[0]));
  const isComAt = (n: number, column: number): boolean =>
    areDown ? n > start && column === 0 : n === start && column > 0;
  return rows.map(({ number, values }, n) => ({
    number,
    values: values.map((value, column) =>
      value && isComAt(n, column) ? `COM${shortCom(value)}` : value,
    ),
  }));
}

/** Where only the COM pins name the rows of one block, the other blocks have the same rows. */
function withRowsNamed(rows: Row[]): Row[] {
  const runs: Row[][] = [[]];
  for (const row of rows) {
    const isBody = !row.values[0] && row.values.some((value) => value && !isPin(value));
    if (isBody) runs.at(-1)!.push(row);
    else if (runs.at(-1)!.length > 0) runs.push([]);
  }
  const blocks = runs.filter(({ length }) => length > 1);
  if (blocks.length < 2 || blocks.some(({ length }) => length !== blocks[0].length)) return rows;
  const names = blocks[0].map((_, n) => [
    ...new Set(blocks.flatMap((block) => block[n].values.filter(isComLabel))),
  ]);
  if (names.some(({ length }) => length !== 1) || new Set(names.flat()).size < names.length)
    return rows;
  const nameOf = new Map(blocks.flatMap((block) => block.map((row, n) => [row, names[n][0]])));
  return rows.map((row) =>
    nameOf.has(row) ? { ...row, values: row.values.with(0, nameOf.get(row)!) } : row,
  );
}

export function completeHeaders(rows: Row[]): Row[] {
  return withRowsNamed(withCorners(withComsNamed(withComsNumbered(rows))));
}
