import { readLabel, type Label } from "./labels.js";
import { rowError } from "./messages.js";
import { cleanValue, drawnLines, type Row } from "./rows.js";

/** `start` and `end` are places on the screen. */
interface Word {
  text: string;
  start: number;
  end: number;
  label?: Label;
}

interface TextLine {
  number: number;
  text: string;
  words: Word[];
}

const TAB_WIDTH = 8;
const LONGEST_LINE = 2000;
const WIDE = /[\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]/g;
/** Spaces end a word, except in `10 - COM1`, `COM1 (10)`, `SEG 0` and `1B, 1C`. */
const WORD =
  /(?<=^\s{0,40})\d+ - com\d(?!\S)|(?:com|seg|s)\d+ \([^()]{1,8}\)|(?:com|seg) \d+(?!\S| \d+ \d)|(?:\d+[a-g], )+\S+|\S+/gi;

function toWords(line: string): Word[] {
  const words: Word[] = [];
  let [index, place] = [0, 0];
  for (const match of line.replace(/[|│┃║]/g, " ").matchAll(WORD)) {
    for (; index < match.index; index++)
      place += line[index] === "\t" ? TAB_WIDTH - (place % TAB_WIDTH) : 1;
    const [text] = match;
    const end = place + text.length + (text.match(WIDE)?.length ?? 0);
    words.push({ text, start: place, end, label: readLabel(text) });
    [index, place] = [index + text.length, end];
  }
  return words;
}

const labelCount = (words: Word[]): number => words.filter(({ label }) => label).length;
const isStroke = ({ text }: Word): boolean => /^[a-z]?\d+[a-g]$/i.test(text);
const isPadded = (words: Word[]): boolean =>
  words.some((word, n) => n > 0 && word.start - words[n - 1].end > 1);

/** The words before a line's first label. */
function cornerOf({ words }: TextLine): Word[] {
  return words.slice(0, Math.max(0, words.findIndex(({ label }) => label))); // prettier-ignore
}

/** A line that heads the columns: with COMs, or with pins or SEGs. */
function headingKind(line: TextLine): "coms" | "pins" | undefined {
  const labels = line.words.flatMap(({ label }) => label ?? []);
  const coms = labels.flatMap(({ com }) => com ?? []);
  if (coms.length === labels.length) return new Set(coms).size > 1 ? "coms" : undefined;
  const onlyLabels = cornerOf(line).length + labels.length === line.words.length;
  const isComRow = line.words[0].label?.com !== undefined && new Set(coms).size < 2;
  return onlyLabels && !isComRow && labels.length - coms.length > 1 ? "pins" : undefined;
}

function joined(words: Word[], joins: (last: Word, word: Word) => boolean): Word[] {
  const cells: Word[] = [];
  for (const word of words) {
    const last = cells.at(-1);
    if (last && word.start - last.end === 1 && joins(last, word))
      cells[cells.length - 1] = { ...last, text: `${last.text} ${word.text}`, end: word.end };
    else cells.push(word);
  }
  return cells;
}

const bothWords = (last: Word, word: Word): boolean => !last.label && !word.label;

/** A heading of several words is one column, and a missing corner is one too. */
function columnsOf(heading: TextLine, block: TextLine[]): Word[] {
  const body = block.filter((line) => line.words[0].label && !headingKind(line));
  const width = body.reduce((most, { words }) => Math.max(most, words.length), 0);
  const [first] = heading.words;
  const columns = heading.words.length === width ? heading.words : joined(heading.words, bothWords);
  const lacksCorner =
    first.label &&
    (width > columns.length || body.some(({ words }) => words[0].end <= first.start));
  return lacksCorner ? [{ text: "", start: 0, end: first.start - 1 }, ...columns] : columns;
}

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
    if (column > last) values[(last = column)] = word.text;
    else if (
      n > 0 &&
      word.start - words[n - 1].end === 1 &&
      !isStroke(word) &&
      (!word.label || (last > 0 && !columns[last].label))
    )
      values[last] += ` ${word.text}`;
    else return undefined;
  }
  return values;
}

function toValues({ words }: TextLine, columns: Word[]): string[] | undefined {
  const flush = (word: Word): number => {
    const column = columns.findIndex(({ start }) => start === word.start);
    return column < 0 ? columns.findIndex(({ end }) => end === word.end) : column;
  };
  const below = (word: Word): number => {
    const gaps = columns.map(({ start, end }) => Math.max(start - word.end, word.start - end));
    const least = Math.min(...gaps);
    const isClear = least <= 1 && gaps.indexOf(least) === gaps.lastIndexOf(least);
    return isClear ? gaps.indexOf(least) : -1;
  };
  const inOrder = (cells: Word[]): string[] | undefined =>
    cells.length === columns.length ? cells.map(({ text }) => text) : undefined;
  const padded = isPadded(words);
  const allFlush = words.every((word) => flush(word) >= 0);
  return (
    (padded || allFlush ? place(words, columns, flush) : undefined) ??
    inOrder(words) ??
    (padded ? place(words, columns, below) : undefined) ??
    (words[0].label
      ? undefined
      : inOrder(joined(words, (last, word) => !/\d/.test(last.text + word.text))))
  );
}

/** A pin with nothing on it, or a COM pin: where its empty cells lie does not matter. */
function isBarePin({ words }: TextLine, heading: TextLine): boolean {
  return (
    headingKind(heading) === "coms" &&
    words.length <= heading.words.length &&
    words.every(
      ({ label, text }, n) =>
        label?.com !== undefined || (n === 0 && label) || /^(-+|nc)$/i.test(text),
    )
  );
}

function splitBlock(block: TextLine[], start: number): Row[] {
  let heading = block[start];
  for (let n = start + 1; headingKind(heading) === "pins" && block[n] && headingKind(block[n]); n++)
    if (labelCount(block[n].words) > labelCount(heading.words)) heading = block[n];
  const columns = columnsOf(heading, block.slice(start));
  return block.map((line, n) => {
    const { number, text, words } = line;
    const isProse = text.includes("=") && !words[0].label;
    let values = line === heading ? columns.map(({ text }) => text) : undefined;
    if (!isProse) values ??= toValues(line, columns);
    if (!values && n > start && isBarePin(line, heading)) values = words.map(({ text }) => text);
    if (
      !values &&
      n > start &&
      !isProse &&
      (words[0].label || headingKind(line) || words.some(isStroke))
    )
      throw rowError(
        number,
        `its ${words.length} cells do not line up with the ${columns.length} columns of row ${heading.number}; ` +
          "write - in each empty cell, or put commas between the cells",
      );
    return { number, values: (values ?? [text]).map(cleanValue) };
  });
}

/** Text whose columns are set apart by spaces. Each block has the columns of its own heading. */
export function splitAligned(text: string): Row[] {
  const lines = drawnLines(text)
    .map((line, index) => ({
      number: index + 1,
      text: line,
      words: toWords(line.slice(0, LONGEST_LINE)),
    }))
    .filter(({ words }) => words.length > 0);
  const first = lines.findIndex(headingKind);
  if (first < 0) return [];
  const keyOf = (line: TextLine): string =>
    [headingKind(line), ...cornerOf(line).map(({ text }) => text.toLowerCase())].join();
  const key = keyOf(lines[first]);
  const starts = lines.flatMap((line, n) =>
    keyOf(line) === key && (n === first || keyOf(lines[n - 1]) !== key) ? [n] : [],
  );
  return starts.flatMap((start, n) =>
    splitBlock(lines.slice(n === 0 ? 0 : start, starts[n + 1]), n === 0 ? start : 0),
  );
}
