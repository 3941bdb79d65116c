// Tables that are drawn in text: in Markdown, in boxes, or in a source comment.

import { isComLabel } from "../common/labels.js";
import { plainTextOf } from "./markup.js";
import { cleanValue, type Row } from "./rows.js";

const BAR = /(?<!\\)[|│┃║]/;
const BORDER = /^[-=+:|_~\s\u2500-\u257f]*$/;

/** The lines of a text, with its borders blanked. */
export function drawnLines(text: string): string[] {
  return text
    .replace(/[\0\u200b\ufeff]/g, "")
    .split("\n")
    .map((line) => (BORDER.test(line) || /^\s*```/.test(line) ? "" : line));
}

/** The runs of lines with bars, which any other text ends. */
function tablesIn(rows: Row[], isBarred: (row: Row) => boolean): Row[][] {
  const tables: Row[][] = [];
  rows.forEach((row, n) => {
    if (!isBarred(row)) return;
    if (n === 0 || !isBarred(rows[n - 1])) tables.push([]);
    tables.at(-1)!.push(row);
  });
  return tables;
}

const namesComs = (table: Row[]): boolean => table.some(({ values }) => values.some(isComLabel));

/** Bars may set apart only groups of cells; such a table is aligned text. */
const holdsGroups = (table: Row[]): boolean =>
  2 * table.filter(({ values }) => values.some((value) => /\S\s\s/.test(value))).length >
  table.length;

/** A page may hold other tables and drawings; they name no COM, and have another width. */
export function splitAtBars(text: string): Row[] {
  const lines = drawnLines(text).map((line) => line.trim().split(BAR));
  const rows = lines
    .map((cells, index): Row => ({
      number: index + 1,
      values: cells.map((cell) => cleanValue(plainTextOf(cell))),
    }))
    .filter(({ values }) => values.some(Boolean));
  const tables = tablesIn(rows, ({ values }) => values.length > 1);
  if (tables.filter(namesComs).some(holdsGroups)) return [];
  const widths = new Set(tables.filter(namesComs).map(([{ values }]) => values.length));
  const isOurs = (table: Row[]): boolean => namesComs(table) || widths.has(table[0].values.length);
  const others = tables.filter((table) => !isOurs(table)).flat();
  for (const table of tables.filter(isOurs))
    if (table.every(({ values }) => values[0] === "")) for (const row of table) row.values.shift();
  for (const row of others) row.values = [];
  if (others.length > 0)
    others[0].doubt = `row ${others[0].number}: a table or drawing that names no COM is left out`;
  return rows;
}
