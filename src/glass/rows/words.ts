import { isUnused, looksLikeStroke, readLabel, type Label } from "../common/labels.js";
import { findComment } from "./comments.js";
import { drawnLines } from "./drawn.js";

/** `start` and `end` are places on the screen. */
export interface Word {
  text: string;
  start: number;
  end: number;
  label?: Label;
}

export interface TextLine {
  /** The line of the file, from 1. */
  number: number;
  text: string;
  words: Word[];
  /** The words after those, from a mark such as `//` on. */
  comment: Word[];
}

export const MOST_COLUMNS = 200;

const WIDE = /[\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]/g;
const NUMBERED_COM = /(?<![^\s|])\d+ - com(\d)(?![^\s|])/gi; // 10 - COM1
/** Spaces end a word, except in these. */
const WORD = [
  /(?:com|seg|s)\d+ \([^()]{1,8}\)/, // COM1 (10)
  /(?:com|seg|pin) \d+(?!\S| +(?:\d+|- com\d +\d+ - com\d|(?:com|bp)\d +(?:com|bp)\d)(?!\S))/, // SEG 0, but not SEG 0 1 2
  /\d+[a-g](?:, \d*[a-g]){1,6}(?!\S)/, // 1B, 1C
  /\S+/,
]
  .map(({ source }) => source)
  .join("|");

/** How the author's editor showed the text. */
interface Screen {
  tabWidth: number;
  /** Chinese letters take two places in an editor, and one in a program. */
  areWide: boolean;
}

function toWords(line: string, word: RegExp, { tabWidth, areWide }: Screen): Word[] {
  const words: Word[] = [];
  let [index, place] = [0, 0];
  for (const match of line.replace(/[|│┃║]/g, " ").matchAll(word)) {
    for (; index < match.index; index++)
      place += line[index] === "\t" ? tabWidth - (place % tabWidth) : 1;
    const [text] = match;
    const end = place + text.length + (areWide ? (text.match(WIDE)?.length ?? 0) : 0);
    words.push({ text, start: place, end, label: readLabel(text) });
    [index, place] = [index + text.length, end];
  }
  return words;
}

/** Joins the words of a heading such as `LCD pin name`. */
export function joinWords(
  words: Word[],
  areApart?: (heading: string, next: string) => boolean,
): Word[] {
  const cells: Word[] = [];
  for (const word of words) {
    const last = cells.at(-1);
    const isNext = last && word.start - last.end === 1 && !areApart?.(last.text, word.text);
    if (isNext && !/\d$/.test(last.text) && !/\d/.test(word.text))
      cells[cells.length - 1] = { ...last, text: `${last.text} ${word.text}`, end: word.end };
    else cells.push(word);
  }
  return cells;
}

/** Where tabs set the cells apart, `LOW BAT` is one name. */
function withPhrases(words: Word[], line: string): Word[] {
  const isFree = ({ text, label }: Word): boolean =>
    !label && !looksLikeStroke(text) && !isUnused(text);
  const cells: Word[] = [];
  for (const word of words) {
    const last = cells.at(-1);
    const text = `${last?.text} ${word.text}`;
    if (last && word.start - last.end === 1 && isFree(last) && isFree(word) && line.includes(text))
      cells[cells.length - 1] = { text, start: last.start, end: word.end };
    else cells.push(word);
  }
  return cells;
}

function toLine(number: number, text: string, words: Word[], isTabbed: boolean): TextLine {
  const at = findComment(words.map((word) => word.text));
  const own = at < 0 ? words : words.slice(0, at);
  const cells = isTabbed && own.length <= MOST_COLUMNS ? withPhrases(own, text) : own;
  return { number, text, words: cells, comment: words.slice(own.length) };
}

/** The fewer places its words begin and end at, the better a text is aligned. */
function raggedness(lines: TextLine[]): number {
  return new Set(lines.flatMap(({ words }) => words.flatMap(({ start, end }) => [start, -end])))
    .size;
}

/** `2 - COM2` may be a pin, an empty cell and a COM; then no other COM is written so. */
function wordPattern(text: string): RegExp {
  const coms = new Set(Array.from(text.matchAll(NUMBERED_COM), ([, com]) => com));
  return new RegExp(coms.size > 1 ? `${NUMBERED_COM.source}|${WORD}` : WORD, "gi");
}

/** Reads the text as on the screen where it is best aligned. */
export function readWords(text: string, isTabbed: boolean): TextLine[] {
  const lines = drawnLines(text);
  const word = wordPattern(text);
  const screens = (text.includes("\t") ? [8, 4] : [8]).flatMap((tabWidth) =>
    (text.search(WIDE) < 0 ? [false] : [false, true]).map((areWide) => ({ tabWidth, areWide })),
  );
  return screens
    .map((screen) =>
      lines
        .map((line, index) => toLine(index + 1, line, toWords(line, word, screen), isTabbed))
        .filter(({ words }) => words.length > 0),
    )
    .reduce((best, other) => (raggedness(other) < raggedness(best) ? other : best));
}
