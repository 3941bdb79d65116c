import { InputError } from "../../host/errors.js";
import { orMistake } from "../common/messages.js";
import { splitAligned } from "../rows/aligned.js";
import { withoutCommentMarks, withoutRowComments } from "../rows/comments.js";
import { splitAtBars } from "../rows/drawn.js";
import { withHtmlAsBars } from "../rows/html.js";
import { DELIMITERS, splitDelimited, type Row } from "../rows/rows.js";
import { comCount, gridsOf, type Grid } from "./grid.js";
import { completeHeaders } from "./headers.js";
import type { PinCell, PinTable } from "./pins.js";
import { asPlainHeader, readPlainTable } from "./plain-table.js";
import { readPrintedTable } from "./printed-table.js";

export interface FoundTable {
  table: PinTable;
  warnings: string[];
  /** All the rows of the text, with the title and the rules. */
  rows: Row[];
}

interface Candidate {
  rows: Row[];
  grid: Grid;
}

/** `rows` are the text, however it is split. */
function noTableError(rows: Row[]): InputError {
  const first = rows.find(({ values }) => /(?:com|bp)\W?\d/i.test(values.join(" ")));
  const cause = first
    ? `row ${first.number} names a COM, but each COM needs a column or a row of names, with no drawing beside the table`
    : "the text names no COM";
  return new InputError(
    `no header row with names below it: ${cause}; expected a header like PIN,COM1,COM2,COM3,COM4, or rows that begin with COM1, COM2, …`,
  );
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
    if (!(split instanceof InputError)) yield withoutRowComments(split);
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

const cellsIn = ({ segmentPins }: PinTable): PinCell[] => segmentPins.flatMap(({ cells }) => cells);

function readCandidate({ rows, grid }: Candidate): FoundTable {
  const warnings = rows.flatMap(({ doubt }) => doubt ?? []);
  const table = readPrintedTable(grid, (message) => warnings.push(message));
  const cells = cellsIn(table);
  // A list of pins, whose numbers were taken for names.
  if (cells.length > 0 && cells.every(({ text }) => /^\d+$/.test(text)) && table.skipped.length > 0)
    throw noTableError(rows);
  return { table, rows, warnings };
}

/**
 * Between a spreadsheet's cells stands one tab, and a typist puts as many as align the columns.
 * The typist's reading must find a place for more names.
 */
function readTabbed(best: Candidate, splitAsAligned: () => Row[]): FoundTable {
  const byTabs = orMistake(() => readCandidate(best));
  const byPlaces = orMistake(() => readCandidate(bestOf(candidatesOf(splitAsAligned())) ?? best));
  const countOf = (found: FoundTable | InputError): number =>
    found instanceof InputError ? -1 : cellsIn(found.table).length;
  const found = countOf(byPlaces) > countOf(byTabs) ? byPlaces : byTabs;
  if (!(found instanceof InputError)) return found;
  if (!/has no (COM|SEG|pin)/.test(found.message)) throw found;
  throw new InputError(
    `${found.message}; if tabs align the columns, leave just one between each two cells`,
  );
}

/**
 * Finds the table in a text, however its cells are set apart and whichever way it is turned.
 * Cells that hold one of `names` are put in quotes, so that they do not count as unused.
 */
export function findTable(text: string, names: Set<string>): FoundTable {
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
    const warnings = rows.flatMap(({ doubt }) => doubt ?? []);
    const table = header && readPlainTable(rows, header, (message) => warnings.push(message));
    if (table) return { table, rows, warnings };
    splits.push(rows);
  }

  const bare = withHtmlAsBars(withoutCommentMarks(withNarrowSigns(text)));
  if (bare !== text) splits = Array.from(delimitedSplits(bare, []), named);
  if (/[|│┃║]/.test(bare)) splits.push(named(withoutRowComments(splitAtBars(bare))));
  const candidates = splits.flatMap(candidatesOf);
  const isDelimited = candidates.some(hasSeveralComs);
  if (!isDelimited) candidates.push(...candidatesOf(named(splitAligned(bare))));
  const best = bestOf(candidates);
  if (!best)
    throw (
      problems[0] ??
      noTableError(text.split("\n").map((line, n) => ({ number: n + 1, values: [line] })))
    );
  return isDelimited && /\t\t|^\t| \t|\t /m.test(bare)
    ? readTabbed(best, () => named(splitAligned(bare, true)))
    : readCandidate(best);
}
