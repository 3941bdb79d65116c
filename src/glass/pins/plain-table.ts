// A plain table is in the chip's own terms: one header, with SEG numbers one way and COM0 to COM3
// the other. Stored tables are of this form, so its numbers never shift, whatever heads them.

import { COM_COUNT, SEG_COUNT } from "../common/glass.js";
import { findComCell, isShortComPin, isUnused, readLabel } from "../common/labels.js";
import { quoted, type Warn } from "../common/messages.js";
import type { Row } from "../rows/rows.js";
import { roleOf } from "./pin-labels.js";
import type { PinCell, PinTable, SegmentPin } from "./pins.js";

type Axis = "SEG" | "COM";

export interface PlainHeader {
  row: Row;
  /** What the rows below stand for, and the column that holds their labels. */
  rowAxis: Axis;
  labelColumn: number;
}

const COUNTS = { SEG: SEG_COUNT, COM: COM_COUNT };
const LABELS = {
  SEG: /^(?:seg[\s_]*)?(-?\d+)(?:[.,]0+)?$/i,
  COM: /^(?:com[\s_]*)?(-?\d+)(?:[.,]0+)?$/i,
};

/** A header names one axis in full, or has the bare name of the other above the row labels. */
export function asPlainHeader(row: Row): PlainHeader | undefined {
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

/** The lines that the labels name, if all of them are the chip's and none comes twice. */
function linesOf(axis: Axis, labels: string[]): number[] | undefined {
  const lines = labels.map((label) => Number(LABELS[axis].exec(label)?.[1]));
  const areLines = lines.every((line) => line >= 0 && line < COUNTS[axis]);
  return areLines && new Set(lines).size === lines.length ? lines.map(Math.abs) : undefined;
}

/** A column such as "Pin" or "Remarks". What might be a mistyped SEG or COM is not one. */
const isRemark = (label: string): boolean => /^\D+$/.test(label) && !/^(com|seg).?$/i.test(label);

/** A bare `COM` or a `BP1` may well be a mark, unless each COM has one. */
function hasComPins(pins: SegmentPin[], comCount: number): boolean {
  const said = pins.flatMap(({ cells }) => cells[findComCell(cells.map(({ text }) => text))] ?? []);
  const isDiagonal = (cells: PinCell[]): boolean =>
    comCount > 1 && new Set(cells.map(({ com }) => com)).size === comCount;
  const short = pins.flatMap(({ cells }) =>
    cells.filter(({ com }) =>
      isShortComPin(
        cells.map(({ text }) => text),
        com,
      ),
    ),
  );
  return isDiagonal(said) || isDiagonal(short) || said.some(({ text }) => /com\D*\d/i.test(text));
}

/** Gives nothing for a table that is not plain, that has COM pins, or whose SEG lines are elsewhere. */
export function readPlainTable(rows: Row[], header: PlainHeader, warn: Warn): PinTable | undefined {
  const { row, rowAxis, labelColumn } = header;
  const body = rows.filter(({ number }) => number > row.number);
  const indexes = [...row.values.keys()].filter(
    (index) => index !== labelColumn && row.values[index],
  );
  const remarks = new Set(indexes.filter((index) => isRemark(row.values[index])));
  const columns = indexes.filter((index) => !remarks.has(index));
  const rowLabels = body.map(({ values }) => values[labelColumn] ?? "");
  const columnLabels = columns.map((index) => row.values[index]);
  const rowLines = linesOf(rowAxis, rowLabels);
  const columnLines = linesOf(rowAxis === "SEG" ? "COM" : "SEG", columnLabels);
  if (!rowLines || !columnLines) return undefined;
  const isHeaded = (value: string, index: number): boolean =>
    index === labelColumn || Boolean(row.values[index]) || isUnused(value);
  if (!body.every(({ values }) => values.every(isHeaded))) return undefined;

  const bySeg = rowAxis === "SEG";
  const [segs, coms] = bySeg ? [rowLines, columnLines] : [columnLines, rowLines];
  const segmentPins: SegmentPin[] = segs.map((seg, s) => ({
    seg,
    row: bySeg ? body[s].number : row.number,
    cells: coms.flatMap((com, c) => {
      const { number, values } = body[bySeg ? s : c];
      const text = values[columns[bySeg ? c : s]] ?? "";
      return isUnused(text) ? [] : [{ text, com, row: number }];
    }),
  }));
  if (hasComPins(segmentPins, coms.length)) return undefined;

  const beside = bySeg
    ? [...remarks].map((index) => [row, ...body].map(({ values }) => values[index] ?? ""))
    : rows
        .filter(({ number }) => number < row.number)
        .map(({ values }) => [labelColumn, ...columns].map((index) => values[index] ?? ""));
  const used = segmentPins.filter(({ cells }) => cells.length > 0).length;
  const roles = beside.map(([heading, ...texts]) => ({
    heading,
    texts,
    role: 2 * texts.filter(Boolean).length > used ? roleOf(heading, texts) : undefined,
  }));
  const corner = row.values[labelColumn];
  const segLabels = bySeg ? rowLabels : columnLabels;
  const namesSegs = roleOf(corner, segLabels) === "seg";
  if (!namesSegs && roles.some(({ role }) => role === "seg")) return undefined;

  const numbers = roles.find(({ heading, role }) => role === "pin" && /pin/i.test(heading));
  segmentPins.forEach((pin, s) => (pin.number = readLabel(numbers?.texts[s] ?? "")?.number));
  if (!namesSegs && !numbers && /pin|pad|^no\b|^#$|脚/i.test(corner) && !segs.includes(0)) {
    segmentPins.forEach((pin) => (pin.number = pin.seg));
    warn(
      `the numbers under ${quoted(corner)} are taken as SEG numbers, since the rest is in the chip's terms; ` +
        "if they are the glass's pins, wire each to the SEG of its number",
    );
  }
  return {
    segmentPins,
    comPins: [],
    coms: new Map(coms.map((com) => [com, row.number])),
    skipped: bySeg ? roles.filter((other) => other !== numbers).map(({ heading }) => heading) : [],
    strays: [],
    isPlain: true,
  };
}
