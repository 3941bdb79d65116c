import { CsvError, parse } from "csv-parse/sync";
import { InputError } from "../host/errors.js";
import { COM_COUNT, SEG_COUNT, type Cell } from "./glass.js";

/** One name in the table. */
export interface Entry {
  name: string;
  cell: Cell;
  /** The line of the file, from 1. */
  row: number;
}

interface Row {
  number: number;
  values: string[];
}

type Axis = "SEG" | "COM";

interface Header {
  row: Row;
  /** What the rows below stand for, and the column that holds their labels. */
  rowAxis: Axis;
  labelColumn: number;
}

const DELIMITERS = [",", ";", "\t"];
const COUNTS = { SEG: SEG_COUNT, COM: COM_COUNT };
const LABELS = {
  SEG: /^(?:seg[\s_]*)?(-?\d+)(?:[.,]0+)?$/i,
  COM: /^(?:com[\s_]*)?(-?\d+)(?:[.,]0+)?$/i,
};

export function rowError(row: number, cause: string): InputError {
  return new InputError(`row ${row}: ${cause}`);
}

function parseRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  parse(text, {
    delimiter,
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
    on_record: (record: string[], { lines }) => {
      const values = record.map((value) =>
        value
          .replace(/[\0\u200b\ufeff]/g, "")
          .trim()
          .normalize(),
      );
      if (values.some(Boolean)) rows.push({ number: lines, values });
      return null;
    },
  });
  return rows;
}

/** A header names one axis in full, or has the bare name of the other above the row labels. */
function asHeader(row: Row): Header | undefined {
  const { values } = row;
  for (const [rowAxis, columnAxis] of [
    ["SEG", "COM"],
    ["COM", "SEG"],
  ] as const) {
    const isColumn = (value: string): boolean => LABELS[columnAxis].test(value);
    const firstColumn = values.findIndex(isColumn);
    const corner = values.findIndex((value) => value.toUpperCase() === rowAxis);
    if (firstColumn >= 0 && corner >= 0) return { row, rowAxis, labelColumn: corner };
    const named = values.filter((value) => isColumn(value) && /^[a-z]/i.test(value));
    if (firstColumn > 0 && named.length > 1) return { row, rowAxis, labelColumn: firstColumn - 1 };
  }
  return undefined;
}

function findTable(text: string): { header: Header; body: Row[] } {
  let problem = "no header row; expected SEG,COM0,COM1,COM2,COM3, or COM,SEG0,SEG1,…";
  for (const delimiter of DELIMITERS) {
    try {
      const rows = parseRows(text, delimiter);
      const header = rows.map(asHeader).find(Boolean);
      if (header) return { header, body: rows.filter(({ number }) => number > header.row.number) };
    } catch (error) {
      // A quote that is open under one delimiter may close under another.
      if (!(error instanceof CsvError)) throw error;
      if (error.code === "CSV_QUOTE_NOT_CLOSED" || !problem.startsWith("row"))
        problem = `row ${String(error.lines)}: ${error.message}`;
    }
  }
  throw new InputError(problem);
}

function readLabel(axis: Axis, label: string, row: number, seen: Set<number>): number {
  const digits = LABELS[axis].exec(label)?.[1];
  if (digits === undefined) throw rowError(row, `${JSON.stringify(label)} is not a ${axis} number`);
  const line = Number(digits);
  if (line < 0 || line >= COUNTS[axis])
    throw rowError(
      row,
      `${axis}${digits} is out of range; the chip has ${axis}0 to ${axis}${COUNTS[axis] - 1}`,
    );
  if (seen.has(line)) throw rowError(row, `${axis}${line} is listed twice`);
  seen.add(line);
  return line;
}

const isUnused = (name: string): boolean => /^[-–—]?$/.test(name);

/** A column such as "Pin" or "Remarks". What might be a mistyped SEG or COM is not one. */
const isRemark = (label: string): boolean => /^\D+$/.test(label) && !/^(com|seg).?$/i.test(label);

/** Lists the names in a pin table, whichever way it is turned. */
export function readEntries(text: string): Entry[] {
  const { header, body } = findTable(text.replace(/\r\n?/g, "\n"));
  const { rowAxis, labelColumn } = header;
  const columnAxis = rowAxis === "SEG" ? "COM" : "SEG";
  const seen = { rows: new Set<number>(), columns: new Set<number>() };
  const isSkipped = (index: number): boolean =>
    index === labelColumn || isRemark(header.row.values[index] ?? "");
  const columns = header.row.values.map((label, index) =>
    label && !isSkipped(index)
      ? readLabel(columnAxis, label, header.row.number, seen.columns)
      : undefined,
  );

  return body.flatMap(({ number: row, values }) => {
    const line = readLabel(rowAxis, values[labelColumn] ?? "", row, seen.rows);
    return values.flatMap((value, index) => {
      if (isSkipped(index) || isUnused(value)) return [];
      const column = columns[index];
      if (column === undefined)
        throw rowError(row, `${JSON.stringify(value)} has no ${columnAxis} above it`);
      const cell = rowAxis === "SEG" ? { seg: line, com: column } : { seg: column, com: line };
      const names = value.split("/").map((name) => name.trim());
      return names.filter((name) => !isUnused(name)).map((name) => ({ name, cell, row }));
    });
  });
}
