import { InputError } from "../host/errors.js";
import { splitAligned } from "./aligned.js";
import { comCount, gridsOf, type Grid } from "./grid.js";
import { completeHeaders } from "./headers.js";
import type { Warn } from "./messages.js";
import type { PinTable } from "./pins.js";
import { asPlainHeader, readPlainTable } from "./plain-table.js";
import { readPrintedTable } from "./printed-table.js";
import { DELIMITERS, splitAtBars, splitDelimited, type Row } from "./rows.js";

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

function candidatesOf(rows: Row[]): Candidate[] {
  return gridsOf(completeHeaders(rows)).map((grid) => ({ rows, grid }));
}

const hasSeveralComs = ({ grid }: Candidate): boolean =>
  grid.score > 0 && comCount(grid.sections[0].coms) > 1;

/** Finds the table in a text, however its cells are set apart and whichever way it is turned. */
export function findTable(source: string, warn: Warn): { table: PinTable; rows: Row[] } {
  checkIsText(source);
  const text = source.replace(/\r\n?/g, "\n");
  const splits: Row[][] = [];
  let problem: InputError | undefined;
  for (const delimiter of DELIMITERS.filter((sign) => text.includes(sign))) {
    try {
      splits.push(splitDelimited(text, delimiter));
    } catch (error) {
      // A quote that is open under one delimiter may close under another.
      if (!(error instanceof InputError)) throw error;
      if (!problem || /not closed/i.test(error.message)) problem = error;
      continue;
    }
    const rows = splits.at(-1)!;
    const header = rows.map(asPlainHeader).find(Boolean);
    const table = header && readPlainTable(rows, header, warn);
    if (table) return { table, rows };
  }

  if (/[|│┃║]/.test(text)) splits.push(splitAtBars(text));
  const candidates = splits.flatMap(candidatesOf);
  if (!candidates.some(hasSeveralComs)) candidates.push(...candidatesOf(splitAligned(text)));
  const [best] = candidates.sort(
    (a, b) => Number(hasSeveralComs(b)) - Number(hasSeveralComs(a)) || b.grid.score - a.grid.score,
  );
  if (best?.grid.score) return { table: readPrintedTable(best.grid, warn), rows: best.rows };
  throw (
    problem ??
    new InputError(
      "no header row with names below it; expected one like PIN,COM1,COM2,COM3,COM4, or rows that begin with COM1, COM2, …",
    )
  );
}
