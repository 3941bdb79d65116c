import { InputError } from "../../host/errors.js";
import { orMistake, type Warn } from "../common/messages.js";
import { splitAligned } from "../rows/aligned.js";
import { splitAtBars, withoutCommentMarks } from "../rows/drawn.js";
import { withHtmlAsBars } from "../rows/html.js";
import { DELIMITERS, splitDelimited, type Row } from "../rows/rows.js";
import { comCount, gridsOf, type Grid } from "./grid.js";
import { completeHeaders } from "./headers.js";
import type { PinTable } from "./pins.js";
import { asPlainHeader, readPlainTable } from "./plain-table.js";
import { readPrintedTable } from "./printed-table.js";

export interface FoundTable {
  table: PinTable;
  /** All the rows of the text, with the title and the rules. */
  rows: Row[];
}

interface Candidate {
  rows: Row[];
  grid: Grid;
}

/** Refuses what is no text, by the first bytes of the file as Latin-1. */
export function checkIsText(start: string): void {
  if (["PK\x03\x04", "\xd0\xcf\x11\xe0"].some((mark) => start.startsWith(mark)))
    throw new InputError("this is a spreadsheet's own file, such as .xlsx; save it as CSV");
  if (start.startsWith("%PDF-"))
    throw new InputError("this is a PDF; paste its pin table into a text file, or save it as CSV");
}

/** A Chinese keyboard types full-width letters and signs, as in `１Ａ，１Ｂ`. */
function withNarrowSigns(text: string): string {
  const narrow = text.replace(/[０-９Ａ-Ｚａ-ｚ｜＝]/g, (sign) => sign.normalize("NFKC"));
  // Between the cells of the header, a full-width comma is the delimiter.
  return /com ?\d，/i.test(narrow) ? narrow.replaceAll("，", ",") : narrow;
}

function candidatesOf(rows: Row[]): Candidate[] {
  return gridsOf(completeHeaders(rows)).map((grid) => ({ rows, grid }));
}

const hasSeveralComs = ({ grid }: Candidate): boolean =>
  grid.score > 0 && comCount(grid.sections[0].coms) > 1;

/** The text split at each delimiter that it holds. `problems` hears of those that fail. */
function* delimitedSplits(text: string, problems: InputError[]): Generator<Row[]> {
  for (const delimiter of DELIMITERS.filter((sign) => text.includes(sign))) {
    // A quote that is open under one delimiter may close under another.
    const split = orMistake(() => splitDelimited(text, delimiter));
    if (!(split instanceof InputError)) yield split;
    else if (/not closed/i.test(split.message)) problems.unshift(split);
    else problems.push(split);
  }
}

function bestOf(candidates: Candidate[]): Candidate | undefined {
  return candidates
    .filter(({ grid }) => grid.score > 0)
    .sort(
      (a, b) =>
        Number(hasSeveralComs(b)) - Number(hasSeveralComs(a)) || b.grid.score - a.grid.score,
    )[0];
}

/**
 * Finds the table in a text, however its cells are set apart and whichever way it is turned.
 * Cells that hold one of `names` are put in quotes, so that they do not count as unused.
 */
export function findTable(source: string, names: Set<string>, warn: Warn): FoundTable {
  checkIsText(source);
  const text = source.replace(/\r\n?/g, "\n");
  const named = (rows: Row[]): Row[] =>
    names.size === 0
      ? rows
      : rows.map((row) => ({
          ...row,
          values: row.values.map((value) => (names.has(value) ? `'${value}'` : value)),
        }));
  const problems: InputError[] = [];
  let splits: Row[][] = [];
  for (const split of delimitedSplits(text, problems)) {
    const rows = named(split);
    const header = rows.map(asPlainHeader).find(Boolean);
    const table = header && readPlainTable(rows, header, warn);
    if (table) return { table, rows };
    splits.push(rows);
  }

  const bare = withHtmlAsBars(withoutCommentMarks(withNarrowSigns(text)));
  if (bare !== text) splits = Array.from(delimitedSplits(bare, []), named);
  if (/[|│┃║]/.test(bare)) splits.push(named(splitAtBars(bare)));
  const candidates = splits.flatMap(candidatesOf);
  if (!candidates.some(hasSeveralComs)) candidates.push(...candidatesOf(named(splitAligned(bare))));
  const best = bestOf(candidates);
  if (best) {
    for (const { doubt } of best.rows) if (doubt) warn(doubt);
    return { table: readPrintedTable(best.grid, warn), rows: best.rows };
  }
  throw (
    problems[0] ??
    new InputError(
      "no header row with names below it; expected one like PIN,COM1,COM2,COM3,COM4, or rows that begin with COM1, COM2, …",
    )
  );
}
