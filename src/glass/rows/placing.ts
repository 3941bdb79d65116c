// In which column each word of an aligned line stands.

import { groupBy } from "../common/group-by.js";
import { looksLikeStroke, readLabel } from "../common/labels.js";
import { quoted } from "../common/messages.js";
import type { Row } from "./rows.js";
import { joinWords, MOST_COLUMNS, type TextLine, type Word } from "./words.js";

export const isStroke = ({ text }: Word): boolean => looksLikeStroke(text);

export const isPadded = (words: Word[]): boolean =>
  words.some((word, n) => n > 0 && word.start - words[n - 1].end > 1);

const textOf = (words: Word[]): string => words.map(({ text }) => text).join(" ");

/** `LCD SEG0`, but not a pin's number and a name after it. */
const isLongLabel = (start: string, { text }: Word): boolean =>
  !readLabel(start) && readLabel(`${start} ${text}`) !== undefined;

/** Puts each word in the column that `columnOf` gives, or else with the word just before it. */
function place(
  words: Word[],
  columns: Word[],
  columnOf: (word: Word) => number,
): string[] | undefined {
  const values = columns.map(() => "");
  let last = -1;
  for (const [n, word] of words.entries()) {
    const column = columnOf(word);
    const before = words[n - 1];
    const isFreeText = last > 0 && last === columns.length - 1 && !columns[last].label;
    const mayJoin = (part: Word): boolean => isFreeText || !(part.label || isStroke(part));
    const isClose = before !== undefined && word.start - before.end === 1;
    if (column > last) values[(last = column)] = word.text;
    else if (isClose && ((mayJoin(before) && mayJoin(word)) || isLongLabel(values[last], word)))
      values[last] += ` ${word.text}`;
    else return undefined;
  }
  return values;
}

/** By place where the line is aligned, and by count where it is not; never by a guess. */
export function toValues(words: Word[], columns: Word[]): string[] | undefined {
  const atStart = (word: Word): number => columns.findIndex(({ start }) => start === word.start);
  const atEnd = (word: Word): number => columns.findIndex(({ end }) => end === word.end);
  const below = (word: Word): number => {
    const gaps = columns.map(({ start, end }) => Math.max(start - word.end, word.start - end));
    const least = Math.min(...gaps);
    return least < 0 && gaps.indexOf(least) === gaps.lastIndexOf(least) ? gaps.indexOf(least) : -1;
  };
  const inOrder = (cells: Word[]): string[] | undefined =>
    cells.length === columns.length ? cells.map(({ text }) => text) : undefined;
  const flush = (columnOf: (word: Word) => number): string[] | undefined =>
    isPadded(words) || words.every((word) => columnOf(word) >= 0)
      ? place(words, columns, columnOf)
      : undefined;
  if (words.length > MOST_COLUMNS) return undefined;
  return (
    flush(atStart) ??
    inOrder(words) ??
    flush(atEnd) ??
    (isPadded(words) ? place(words, columns, below) : undefined) ??
    (words[0].label ? undefined : inOrder(joinWords(words)))
  );
}

/** Tabs may align the rows with each other, and not with their heading. The full rows show that. */
export function placesShown(body: TextLine[], columns: Word[]): Word[] | undefined {
  const full = body.map(({ words }) => words).filter(({ length }) => length === columns.length);
  const alike = groupBy(full.filter(isPadded), (words) => words.map(({ start }) => start).join());
  return [...alike.values()].find(({ length }) => length > Math.max(1, full.length / 2))?.[0];
}

/** Two tabs in a row that is not aligned may as well hold an empty cell. */
export function doubtTabs(
  { number, text, words }: TextLine,
  layouts: Word[][],
): string | undefined {
  const fits = (columns: Word[]): boolean =>
    words.slice(1).every((word) => columns.some(({ start }) => start === word.start));
  return layouts.some(fits) || !/\S\t\t+\S/.test(text)
    ? undefined
    : `row ${number}: its tabs are taken as mere spacing, though they do not line up with the other rows; write - in each empty cell`;
}

/** A line whose comment may be cells, since `//` is also written for an empty one. */
function withCommentAsCells(line: TextLine, columns: Word[]): Omit<Row, "number"> | undefined {
  const [mark, ...rest] = line.comment;
  const values = mark && toValues([...line.words, mark, ...rest], columns);
  if (!values?.includes(mark.text) || !columns[values.indexOf(mark.text)].label) return undefined;
  return {
    values,
    doubt:
      `row ${line.number}: ${quoted(textOf(line.comment))} is read as cells, since it fills the row; ` +
      "if it is a comment, write - in each empty cell before it",
  };
}

/** A full row, and a remark to the right of the last heading. */
export function withoutRemark(
  { number, words }: TextLine,
  columns: Word[],
): Omit<Row, "number"> | undefined {
  const at = words.findIndex(({ start }) => start > columns.at(-1)!.end);
  if (at < 1 || !isPadded(words.slice(at - 1, at + 1)) || isStroke(words[at])) return undefined;
  const values = toValues(words.slice(0, at), columns);
  const remark = quoted(textOf(words.slice(at)));
  return values && { values, doubt: `row ${number}: ${remark} has no heading, and is left out` };
}

/** The cells of a line below a heading. `shown` is from `placesShown`. */
export function toCells(
  line: TextLine,
  columns: Word[],
  shown: Word[] | undefined,
): Omit<Row, "number"> | undefined {
  const { words } = line;
  const places = words.map((word) => shown?.findIndex(({ start }) => start === word.start) ?? -1);
  const values =
    isPadded(words) && !places.includes(-1)
      ? columns.map((_, column) => words[places.indexOf(column)]?.text ?? "")
      : toValues(words, columns);
  return withCommentAsCells(line, columns) ?? (values ? { values } : undefined);
}
