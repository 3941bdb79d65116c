// Text whose cells are set apart by spaces, as pasted from a PDF or a source comment.

import { isCom, isUnused } from "../common/labels.js";
import { rowError } from "../common/messages.js";
import {
  doubtTabs,
  isPadded,
  isStroke,
  placesShown,
  toCells,
  toValues,
  withoutRemark,
} from "./placing.js";
import { cleanValue, type Row } from "./rows.js";
import { joinWords, MOST_COLUMNS, readWords, type TextLine, type Word } from "./words.js";

const labelCount = ({ words }: TextLine): number => words.filter(({ label }) => label).length;
const blank = ({ start, end }: Word): Word => ({ text: "", start, end });

/** The words before a line's first label. */
function cornerOf({ words }: TextLine): Word[] {
  const first = words.findIndex(({ label }) => label);
  return words.slice(0, Math.max(first, 0));
}

/** A line that heads the columns: with COMs, or with pins or SEGs. */
function headingKind(line: TextLine): "coms" | "pins" | undefined {
  const { words } = line;
  if (words.length > MOST_COLUMNS) return undefined;
  const pins = labelCount(line) - words.filter(isCom).length;
  const hasComs = words.some(
    (word, n) => isCom(word) && isCom(words[n + 1]) && word.text !== words[n + 1].text,
  );
  if (pins === 0) return hasComs ? "coms" : undefined;
  const onlyLabels = cornerOf(line).length + labelCount(line) === words.length;
  const hasPins = pins > 1 || (hasComs && !words[0].label);
  return onlyLabels && hasPins && (hasComs || !isCom(words[0])) ? "pins" : undefined;
}

/** Where `LCD pin name LCD pin` falls into two headings. */
const endsHeading = (heading: string, next: string): boolean =>
  /(?:pin|name|no\.?|number|#)$/i.test(heading) && !/^(?:name|no\.?|number|#)$/i.test(next);

/** A heading of several words is one column, and a missing corner is one too. */
function columnsOf({ words }: TextLine, lines: TextLine[]): Word[] {
  const body = lines.filter(
    (line) => (line.words[0].label ?? isUnused(line.words[0].text)) && !headingKind(line),
  );
  const width = body.reduce((most, line) => Math.max(most, line.words.length), 0);
  const [first] = words;
  if (!first.label) {
    if (words.length === width && !isPadded(words)) return words;
    const [fitted, cut] = [bestFit(words, body), joinWords(words, endsHeading)];
    return fitted.length < width && cut.length === width ? cut : fitted;
  }
  const columns = joinWords(words);
  // The processor's pins may stand before the labels of the rows.
  const corners = lines
    .map((line) => line.words.filter(({ end }) => end <= first.start))
    .find((own) => own.length === 2 && isCom(own[1]));
  if (corners) return [...corners.map(blank), ...columns];
  const corner = body.find((line) => line.words[0].end <= first.start)?.words[0];
  if (corner) return [blank(corner), ...columns];
  return width > columns.length
    ? [{ text: "", start: 0, end: first.start - 1 }, ...columns]
    : columns;
}

/** Words that are a space apart are columns of their own where cells begin below each. */
function bestFit(words: Word[], body: TextLine[]): Word[] {
  const edges = new Set(
    body.flatMap((line) => line.words.flatMap(({ start, end }) => [start, -end])),
  );
  const areColumns = words.every(
    ({ label, start, end }) => label || edges.has(start) || edges.has(-end),
  );
  const isWideEnough = body.some((line) => line.words.length >= words.length);
  return areColumns && isWideEnough ? words : joinWords(words);
}

/** A pin with nothing on it, or a COM pin: where its empty cells lie does not matter. */
function isBarePin({ words }: TextLine, heading: TextLine): boolean {
  return (
    headingKind(heading) === "coms" &&
    words.length <= heading.words.length &&
    words.every((word, n) => isCom(word) || (n === 0 ? word.label : isUnused(word.text)))
  );
}

/** Below rows of COMs, a line that begins with a number is a note. */
const holdsCells = (line: TextLine, heading: TextLine): boolean =>
  Boolean(headingKind(heading) === "coms" ? line.words[0].label : isCom(line.words[0])) ||
  headingKind(line) !== undefined ||
  line.words.some((word) => isStroke(word) || (isCom(word) && isPadded(line.words)));

/** Where only the COM pins name the rows, a row may begin with `//` for an empty cell. */
const isCommentLine = ({ words, comment }: TextLine): boolean =>
  /^(?:\/\/|\/\*|#$)/.test(words[0].text) &&
  2 * words.filter((word) => word.label ?? isStroke(word)).length <
    words.length + comment.length - 1;

function misalignedError({ number, words }: TextLine, columns: Word[], heading: TextLine): Error {
  return rowError(
    number,
    `its ${words.length} cells do not line up with the ${columns.length} columns of row ${heading.number}; ` +
      "write - in each empty cell, or put commas between the cells",
  );
}

/**
 * Text from a PDF has lost its empty cells. If only those of the COM pins are missing, and these
 * pins are neighbours, all that is lost is their order.
 */
function withDiagonal(lines: TextLine[], columns: Word[]): Map<TextLine, Omit<Row, "number">> {
  const rows = lines.filter(({ words }) => isCom(words[0]));
  const placeOf = ({ words }: TextLine): number =>
    words.findIndex(({ text }, n) => n > 0 && text === words[0].text);
  const at = rows.length > 1 ? placeOf(rows[0]) : -1;
  const fits = (row: TextLine): boolean =>
    placeOf(row) === at &&
    row.words.length + rows.length - 1 === columns.length &&
    !isPadded(row.words);
  if (at < 0 || !rows.every(fits)) return new Map();
  const order = rows.map(({ words }, n) => `${words[0].text} on ${columns[at + n].text}`);
  const doubt =
    `row ${rows[0].number}: the empty cells are lost, so the COM pins are taken in order: ${order.join(", ")}; ` +
    "if the drawing differs, write - in each empty cell";
  return new Map(
    rows.map((row, n) => {
      const texts = row.words.map(({ text }) => text);
      const diagonal = rows.map((_, other) => (other === n ? texts[at] : ""));
      return [row, { values: texts.toSpliced(at, 1, ...diagonal), doubt }];
    }),
  );
}

/** The lines before `start` are a title, rules, or headings of less use. */
function splitBlock(block: TextLine[], start: number, isTabbed: boolean): Row[] {
  let heading = block[start];
  for (let n = start + 1; headingKind(heading) === "pins" && block[n] && headingKind(block[n]); n++)
    if (labelCount(block[n]) > labelCount(heading)) heading = block[n];
  const columns = columnsOf(heading, block.slice(start));
  const body = block.slice(start + 1);
  const shown = placesShown(
    body.filter((line) => holdsCells(line, heading) && !headingKind(line)),
    columns,
  );
  const cellsOf = (line: TextLine, n: number): Omit<Row, "number"> => {
    const { text, words } = line;
    const asText = { values: [text] };
    if (line === heading) return { values: columns.map((column) => column.text) };
    const isRule = words.some((word) => word.text.includes("="));
    if (isRule && (n < start || !words[0].label || words[1]?.text === "=")) return asText;
    if (n > start && isCommentLine(line)) return asText;
    const cells = toCells(line, columns, n > start && !headingKind(line) ? shown : undefined);
    if (cells && isTabbed && n > start && holdsCells(line, heading))
      cells.doubt ??= doubtTabs(line, [columns, shown ?? []]);
    if (cells || n < start || !holdsCells(line, heading)) return cells ?? asText;
    if (isBarePin(line, heading)) return { values: words.map((word) => word.text) };
    const shortened = withoutRemark(line, columns);
    if (shortened) return shortened;
    throw misalignedError(line, columns, heading);
  };
  const restored = withDiagonal(body, columns);
  return block.map((line, n) => {
    const { values, doubt } = restored.get(line) ?? cellsOf(line, n);
    return { number: line.number, values: values.map(cleanValue), doubt };
  });
}

/** Where only the COM pins name the columns, the fullest pin shows where those are. */
function splitHeadless(lines: TextLine[]): Row[] {
  // A processor's pin, such as `P17`, may come first.
  const isPin = ({ words: [first, second] }: TextLine): boolean =>
    Boolean(first.label ?? (/\d/.test(first.text) && second?.label));
  const pins = lines.filter((line) => isPin(line) && line.words.length <= MOST_COLUMNS);
  if (!pins.some(({ words }) => words.some(isCom))) return [];
  const fullest = pins.reduce((a, b) => (b.words.length > a.words.length ? b : a));
  if (fullest.words.length < 3) return [];
  const columns = fullest.words.map(blank);
  return lines.map((line) => {
    const values = isPin(line) ? toValues(line.words, columns) : [line.text];
    if (!values) throw misalignedError(line, columns, fullest);
    return { number: line.number, values: values.map(cleanValue) };
  });
}

/**
 * A block begins where the first heading comes again, and has columns of its own. `isTabbed` says
 * that the text could also be taken for a spreadsheet's, with a tab between each two cells.
 */
export function splitAligned(text: string, isTabbed = false): Row[] {
  const lines = readWords(text, isTabbed);
  const headings = lines.filter(headingKind);
  // A title may end in two numbers.
  const first =
    headings.find((line) => headingKind(line) === "coms" || labelCount(line) > 2) ?? headings[0];
  if (!first) return splitHeadless(lines);
  const keyOf = (line: TextLine): string | undefined => {
    const kind = headingKind(line);
    return (
      kind &&
      (cornerOf(line)
        .map(({ text }) => text.toLowerCase())
        .join() ||
        kind)
    );
  };
  const key = keyOf(first);
  const starts = lines.flatMap((line, n) =>
    line === first ||
    (line.number > first.number && keyOf(line) === key && keyOf(lines[n - 1]) !== key)
      ? [n]
      : [],
  );
  return starts.flatMap((start, n) =>
    splitBlock(lines.slice(n === 0 ? 0 : start, starts[n + 1]), n === 0 ? start : 0, isTabbed),
  );
}
