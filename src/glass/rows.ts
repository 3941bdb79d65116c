import { CsvError, parse } from "csv-parse/browser/esm/sync";
import { rowError } from "./messages.js";

export interface Row {
  /** The line of the file, from 1. */
  number: number;
  values: string[];
}

export const DELIMITERS = [",", ";", "\t"];

const COMMENT_MARK = /^\s*(?:\/\/+|\/?\*+\/?|#+|>|;)(?=\s|$)/;
const BAR = /(?<!\\)[|│┃║]/;
const BORDER = /^[-=+:|_~\s\u2500-\u257f]*$/;

export function cleanValue(value: string): string {
  return value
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

/** The lines of a drawn table, with its borders and the marks of a source comment blanked. */
export function drawnLines(text: string): string[] {
  const lines = text.replace(/[\0\u200b\ufeff]/g, "").split("\n");
  const isComment = lines.filter((line) => COMMENT_MARK.test(line)).length > 2;
  return lines
    .map((line) =>
      isComment ? line.replace(COMMENT_MARK, (mark) => mark.replace(/\S/g, " ")) : line,
    )
    .map((line) => (BORDER.test(line) || /^\s*```/.test(line) ? "" : line));
}

function withoutMarkup(value: string): string {
  return value
    .replace(/<br ?\/?>|&nbsp;/gi, " ")
    .trim()
    .replace(/^(\*\*|`)(.+)\1$/, "$2")
    .replace(/\\([|*_\\-])/g, "$1");
}

/** Markdown, and tables in boxes. */
export function splitAtBars(text: string): Row[] {
  const lines = drawnLines(text).map((line) => line.trim().split(BAR));
  const hasOuterBars = lines.every((cells) => cells.length === 1 || cells[0] === "");
  return lines
    .map((cells, index) => ({
      number: index + 1,
      values: cells
        .slice(hasOuterBars && cells.length > 1 ? 1 : 0)
        .map((cell) => cleanValue(withoutMarkup(cell))),
    }))
    .filter(({ values }) => values.some(Boolean));
}
