import { CsvError, parse } from "csv-parse/browser/esm/sync";
import { rowError } from "../common/messages.js";
import { withoutTags } from "./markup.js";

export interface Row {
  /** The line of the file, from 1. */
  number: number;
  values: string[];
  /** What had to be guessed to split the line, for the user to hear if this split is the one. */
  doubt?: string;
}

export const DELIMITERS = [",", ";", "\t"];

export function cleanValue(value: string): string {
  return withoutTags(value)
    .replace(/[\0\u200b\ufeff]/g, "")
    .trim()
    .normalize();
}

export function splitDelimited(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  const add = (record: string[], number: number): null => {
    const values = record.map(cleanValue);
    if (values.some(Boolean)) rows.push({ number, values });
    return null;
  };
  // The parser is slow on rows of uneven length, and only quotes need it.
  if (!text.includes('"')) {
    text.split("\n").forEach((line, index) => add(line.split(delimiter), index + 1));
    return rows;
  }
  try {
    parse(text, {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      trim: true,
      on_record: (record: string[], { lines }) => add(record, lines),
    });
  } catch (error) {
    throw error instanceof CsvError ? rowError(Number(error.lines), error.message) : error;
  }
  return rows;
}
