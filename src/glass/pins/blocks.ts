import { groupBy } from "../common/group-by.js";
import { isCom, isSpare, isUnused, looksLikeStroke } from "../common/labels.js";
import { quoted, rowError } from "../common/messages.js";
import type { Grid, Line, Section, Value } from "./grid.js";
import { OF_MEMORY, roleOf, type LabelColumn } from "./pin-labels.js";
import type { PinTable } from "./pins.js";

/** One run of pins, with its own COM columns and the columns that label its pins. */
export interface Block {
  section: Section;
  coms: Value[];
  labels: LabelColumn[];
}

type Unread = Pick<PinTable, "skipped" | "strays">;

const MOST_BLOCKS = 48;

/** What a line holds in these columns. */
export function valuesAt(line: Line, coms: Value[]): Value[] {
  return coms.flatMap(({ column }) => line.get(column) ?? []).filter(({ text }) => !isSpare(text));
}

/** Without a header, the first line holds the headings. A lone text above a header is a title. */
function headingOf({ header, above, body }: Section, column: number): string {
  const before = above.at(-1);
  const heading =
    (header ?? body[0]).get(column) ?? (before && before.size > 1 ? before.get(column) : undefined);
  return heading && (header || !heading.label) ? heading.text : "";
}

/** Blocks that stand side by side show by a COM that comes again. */
function runsOf(coms: Value[]): Value[][] {
  const runs: Value[][] = [];
  let seen = new Set<number | undefined>();
  for (const value of coms) {
    if (runs.length === 0 || seen.has(value.label!.com)) {
      runs.push([]);
      seen = new Set();
    }
    seen.add(value.label!.com);
    runs.at(-1)!.push(value);
  }
  return runs;
}

export function noComError({ row, text }: Value, { isTurned }: Grid): Error {
  const hint =
    /\d[a-g]$/i.test(text) && !isTurned
      ? '; a cell that holds a comma needs quotes, as in "1B,1C"'
      : "";
  return rowError(
    row,
    `${quoted(text)} has no COM ${isTurned ? "at the start of its row" : "above it"}${hint}`,
  );
}

/** The columns beside the elements. Those that label nothing go to `unread`. */
function labelColumnsOf(section: Section, grid: Grid, unread: Unread): LabelColumn[] {
  const { header, body, coms } = section;
  const ofElements = new Set(coms.map(({ column }) => column));
  const beside = body
    .map((line) => [...line.values()].filter(({ text }) => !isUnused(text)))
    .filter((values) => values.some(({ column }) => ofElements.has(column)))
    .flatMap((values) => values.filter(({ column }) => !ofElements.has(column)));
  return [...groupBy(beside, ({ column }) => column)]
    .sort(([a], [b]) => a - b)
    .flatMap(([at, values]): LabelColumn[] => {
      const heading = headingOf(section, at);
      const role = roleOf(
        heading,
        values.map(({ text }) => text),
      );
      if (role) return [{ at, heading, role }];
      // A block may hold only COM pins.
      if (heading && values.every(isCom)) return [{ at, heading, role: "seg" }];
      if (/^c[o0]m.{0,2}$/i.test(heading))
        throw rowError(
          header?.get(at)?.row ?? values[0].row,
          `${quoted(heading)} is not a COM number`,
        );
      if (header && !heading && at > coms[0].column) throw noComError(values[0], grid);
      if (heading.includes("=")) return [];
      if (heading) unread.skipped.push(heading);
      else if (!values.some(isCom)) unread.skipped.push(`${values[0].text} (under no heading)`);
      if (!OF_MEMORY.test(heading))
        for (const { text, row } of values)
          if (looksLikeStroke(text)) unread.strays.push({ text, row, heading });
      return [];
    });
}

function blocksOfSection(section: Section, runs: Value[][], columns: LabelColumn[]): Block[] {
  // A number in a title or a note is no column of labels.
  const labelling = (coms: Value[], candidates: LabelColumn[]): LabelColumn[] => {
    const pins = section.body.filter((line) => valuesAt(line, coms).some((value) => !isCom(value)));
    const filled = groupBy(
      pins.flatMap((line) => [...line.keys()]),
      (at) => at,
    );
    return candidates.filter(({ at }) => 2 * (filled.get(at)?.length ?? 0) >= pins.length);
  };
  const between = (from: number, to: number): LabelColumn[] =>
    columns.filter(({ at }) => at > from && at < to);
  // Each block has as many labels before it as the first has; the others belong to the block before.
  const leading = labelling(runs[0], between(-1, runs[0][0].column)).length;
  const starts = runs.map(([{ column }], n) => {
    if (n === 0) return 0;
    const gap = between(runs[n - 1].at(-1)!.column, column);
    return gap[Math.max(0, gap.length - leading)]?.at ?? column;
  });
  return runs.map((coms, n) => ({
    section,
    coms,
    labels: labelling(coms, between(starts[n] - 1, starts[n + 1] ?? Infinity)),
  }));
}

export function blocksOf(grid: Grid, unread: Unread): Block[] {
  let count = 0;
  return grid.sections.flatMap((section) => {
    const runs = runsOf(section.coms);
    const last = section.coms.at(-1)!;
    if ((count += runs.length) > MOST_BLOCKS || section.coms.length > 4 * MOST_BLOCKS)
      throw rowError(last.row, "the table has more headers than the chip has lines");
    const blocks = blocksOfSection(section, runs, labelColumnsOf(section, grid, unread));
    const unlabelled = blocks.slice(1).find(({ labels }) => labels.length === 0)?.coms[0];
    if (unlabelled)
      throw rowError(
        unlabelled.row,
        `${unlabelled.text} is listed twice, with no pin numbers between`,
      );
    return blocks;
  });
}
