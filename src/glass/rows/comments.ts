// Comments as in source code: around a whole table, or after one of its rows.

import { isComLabel, isUnused, looksLikeStroke, readLabel } from "../common/labels.js";
import { quoted } from "../common/messages.js";
import type { Row } from "./rows.js";

const COMMENT_MARK = /^\s*(?:\/\/+|(?:\/?\*+\/?|#+|>)(?=\s|$))/;
const NAMES_COM = /(?:com|bp)\W?\d/i;
const OPENS_COMMENT = /^(?:\/\/|\/\*|#$|;$|<--?$)/;
/** After a name in the same cell. */
const COMMENT_IN_CELL = /(?<=\S)(?:\s+(?:\/\/|\/\*|#\s(?!\d))|\/\/\s)\s*[^\s/]/;

/** Blanks the marks of a comment that holds the table. Beside a bare table, a comment stays one. */
export function withoutCommentMarks(text: string): string {
  const lines = text.split("\n");
  const ofTable = lines.filter((line) => NAMES_COM.test(line));
  if (ofTable.length === 0 || !ofTable.every((line) => COMMENT_MARK.test(line))) return text;
  return lines
    .map((line) => line.replace(COMMENT_MARK, (mark) => mark.replace(/\S/g, " ")))
    .join("\n");
}

const isCellOfTable = (text: string): boolean =>
  isUnused(text) || looksLikeStroke(text) || isComLabel(text);

/** Which word of a line opens a comment, or -1. `//` may be an empty cell, and `Pin #` a heading. */
export function findComment(words: string[]): number {
  const first = words.findIndex((word) => readLabel(word) ?? looksLikeStroke(word));
  const at = words.findIndex(
    (word, n) =>
      first >= 0 && n > first && OPENS_COMMENT.test(word) && !/^(pin|seg)$/i.test(words[n - 1]),
  );
  if (at < 0) return -1;
  const isBare = /^(?:\/+|#|;|<-+)$/.test(words[at]);
  return isBare && words.slice(at + 1).every(isCellOfTable) ? -1 : at;
}

const isComment = (value: string): boolean => /^(?:\/\/+|\/\*|#)\s*[^\s\d/]/.test(value);

/** Where a comment begins in a cell, or -1. */
const startIn = (value: string): number => (isComment(value) ? 0 : value.search(COMMENT_IN_CELL));

/** The cells of a row up to its first comment. */
function beforeComment(values: string[]): string[] {
  const at = values.findIndex((value, column) => column > 0 && startIn(value) >= 0);
  return at < 0
    ? values
    : [...values.slice(0, at), values[at].slice(0, startIn(values[at])).trim()];
}

/** A comment follows the last name of a row: in that name's cell, or in a cell of its own. */
export function withoutRowComments(rows: Row[]): Row[] {
  const start = rows.findIndex(({ values }) => values.some((value) => readLabel(value)));
  const body = new Set(
    rows.slice(Math.max(start, 0)).filter(({ values }) => !values[0]?.includes("=")),
  );
  const width = [...body].reduce(
    (most, { values }) =>
      Math.max(most, beforeComment(values).findLastIndex((value) => !isUnused(value)) + 1),
    0,
  );
  const hasHashComments = [...body].some(({ values }) =>
    values.some((value) => /\s#\s/.test(value) && startIn(value) > 0),
  );
  return rows.map((row) => {
    const kept = beforeComment(row.values);
    if (!body.has(row) || kept === row.values) return row;
    const opening = row.values[kept.length - 1];
    // Below a heading, `# of items` may be a mark.
    if (kept.length <= width && /^#\S/.test(opening)) return row;
    if (kept.length <= width && opening.startsWith("#") && !hasHashComments) {
      const doubt = `row ${row.number}: ${quoted(opening)} is read as a cell; if it is a comment, write - before it`;
      return { ...row, doubt };
    }
    const rest = row.values.slice(kept.length, width);
    const next = rest.find(Boolean);
    const doubt =
      next &&
      `row ${row.number}: ${quoted(next)} follows a comment, and is read as a cell; if it is part of the comment, delete that`;
    return { ...row, values: [...kept, ...rest], doubt: doubt ?? row.doubt };
  });
}
