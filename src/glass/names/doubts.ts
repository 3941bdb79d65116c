// What a table leaves to the drawing, each with the rule that would settle it.

import {
  STROKES,
  type Cell,
  type Digit,
  type Field,
  type Glass,
  type Mark,
} from "../common/glass.js";
import { groupBy } from "../common/group-by.js";
import { quoted, type Warn } from "../common/messages.js";
import type { Entry } from "../pins/wiring.js";
import type { Row } from "../rows/rows.js";
import { barsOf } from "./bars.js";
import { isHalf } from "./digits.js";
import type { Element } from "./renaming.js";
import type { FieldRule } from "./rules.js";
import { COLON, POINT, readPart, withoutQuotes } from "./spelling.js";

const LONGEST_ROW = { seven: 8, fourteen: 9 };
const SIGN = /^(?:sign|neg|negative|minus|-|\(-\))$/i;
const UNIT = /^[^/]+\/(?:h|hr|min|s|sec|m|km|d?l|kg|cm[2²]|m[23²³])$/i;
const NUMERALS = ["abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg"]; // prettier-ignore

/** A digit, and what the table's own names call it. */
interface Place {
  digit: Digit;
  stem: string;
  isLast: boolean;
}

/** A numeral shows if the cells of its strokes light no other stroke. */
export function numeralsOf(digit: Digit): number[] {
  if (isHalf(digit)) return [1];
  return [...NUMERALS.keys()].filter((numeral) => {
    if (digit.kind === "fourteen") return true;
    const lit = new Set([...NUMERALS[numeral]].map((stroke) => digit.strokes.get(stroke)));
    return (
      !lit.has(undefined) &&
      [...digit.strokes].every(
        ([stroke, cell]) => NUMERALS[numeral].includes(stroke) || !lit.has(cell),
      )
    );
  });
}

function doubtLength({ name, digits }: Field, warn: Warn): void {
  const longest = LONGEST_ROW[digits.at(-1)!.kind === "fourteen" ? "fourteen" : "seven"];
  if (digits.length <= longest) return;
  const half = digits.length >> 1;
  const range = (run: Digit[]): string => `${run[0].number}-${run.at(-1)!.number}`;
  warn(
    `the field${name && ` ${quoted(name)}`} has ${digits.length} digits, so it is likely two rows; ` +
      (name
        ? "if so, give the digits of each row a field name of their own"
        : `if so, add rules such as A = ${range(digits.slice(0, half))} and B = ${range(digits.slice(half))}`),
  );
}

/** A point tends to share a pin with its digit, and colons follow every second digit. */
function doubtMark({ name, cells }: Mark, places: Place[], warn: Warn): void {
  const bare = withoutQuotes(name);
  const isOnPin = ({ digit }: Place): boolean =>
    [...digit.strokes.values()].some(({ seg }) => seg === cells[0].seg);
  // The letter after a digit's `A1` to `G1`.
  const eighth = /^h[_-]?(\d+)$/i.exec(bare);
  const isEighth = (place: Place): boolean =>
    place.digit.number === Number(eighth?.[1]) && place.digit.point.length === 0 && isOnPin(place);
  const point = places.some(isEighth) ? eighth : POINT.exec(bare);
  const match = point ?? COLON.exec(bare);
  if (!match) return;
  const number = Number(match[1] || match[2] || 1);
  const lacking = places.filter(({ digit }) => (point ? digit.point : digit.colon).length === 0);
  const free = lacking.filter(({ isLast }) => !isLast);
  const onPin = places.find(isEighth) ?? free.find(isOnPin);
  const counted = free.find(({ digit }) => digit.number === (point ? number : 2 * number));
  const { stem } = (point && onPin) || counted || free[0] || lacking[0] || places[0];
  const [what, part] = point ? ["point", "dp"] : ["colon", "col"];
  warn(
    `${quoted(bare)} does not tell its digit, so it is only a mark; ` +
      `if the drawing shows it as the ${what} after digit ${stem}, add the rule ${bare} = ${stem}${part}`,
  );
}

/** Some makers number a point by the digit to its right. */
function doubtPoints({ digits }: Field, guessed: Map<unknown, Element[]>, warn: Warn): void {
  const [alias] = guessed.get(digits.at(-1)!.point[0]) ?? [];
  if (!alias || digits.length < 2 || digits[0].point.length > 0) return;
  warn(
    `${quoted(alias.written)} is taken as a point after the last digit; if each point stands before its digit, ` +
      `add rules such as ${alias.written} = ${digits.at(-2)!.number}dp`,
  );
}

/** In a plain table, a name such as `bat0` may be a frame that programs set by itself. */
export function doubtBars(elements: Element[], warn: Warn): void {
  const marks = elements.filter(({ isAlias, isRuled }) => !isAlias && !isRuled);
  for (const { name, first } of barsOf(new Set(marks.map(({ name }) => withoutQuotes(name)))))
    if (first === 0)
      warn(
        `the bar ${quoted(name)} counts from ${name}0, so level 1 lights that; ` +
          `if it is no step, add a rule such as ${name}0 = ${name}Frame`,
      );
}

/** A slash sets two names apart, but a maker also prints units with one. */
export function doubtUnits(entries: Entry[], elements: Element[], warn: Warn): void {
  const ruled = new Set(elements.filter(({ isRuled }) => isRuled).map(({ cell }) => cell));
  for (const { name, cell, row } of entries)
    if (UNIT.test(name) && !ruled.has(cell) && !readPart(name.split("/")[0]))
      warn(
        `row ${row}: ${quoted(name)} is read as two names; if it is one, add a rule such as ${name} = ${name.replace("/", "_")}`,
      );
}

/** A dash that stands only once in a table may be the picture of a sign. */
export function doubtDash({ fields }: Glass, rows: Row[], warn: Warn): void {
  const dashes = rows.flatMap(({ number, values }) =>
    values.filter((value) => /^[-–—−－]$/.test(value)).map((text) => ({ text, number })),
  );
  if (dashes.length !== 1 || fields.length === 0 || fields.some(({ minus }) => minus.length > 0))
    return;
  const [{ text, number }] = dashes;
  warn(
    `row ${number}: the one ${quoted(text)} is taken as unused; if it is the sign of a field, add a rule such as ${text} = ${fields[0].name}minus`,
  );
}

/** Marks `A` to `G`, or `A1` to `G1` beside a digit that is written `1A`. */
function doubtLetters(marks: Mark[], places: Place[], warn: Warn): void {
  const names = new Set(marks.map(({ name }) => name.toLowerCase()));
  const spellDigit = (ending: string): boolean =>
    STROKES.seven.every((stroke) => names.has(stroke + ending));
  if (spellDigit(""))
    warn(
      `A to G do not tell their digit, so they are only marks; if they are strokes, add a rule for each, such as A = ${places.length + 1}a`,
    );
  const twin = places.find(({ stem }) => spellDigit(stem))?.stem;
  if (twin)
    warn(
      `A${twin} to G${twin} are only marks, since ${twin}A to ${twin}G are digit ${twin}; ` +
        "if they are the digits of another field, add a rule for each letter, such as A* = U*a",
    );
}

/** A spreadsheet saves the point `2.` as `2`, and the colon `2:` as `2:00`. */
function doubtNumber({ name, cells: [cell] }: Mark, places: Place[], warn: Warn): void {
  const [, number, time] = /^(\d+)(:00.*)?$/.exec(name) ?? [];
  const place = places.find(({ digit }) => digit.number === Number(number));
  const isBeside = ({ seg }: Cell): boolean => Math.abs(seg - cell.seg) <= 1;
  if (place && [...place.digit.strokes.values()].some(isBeside))
    warn(
      `${quoted(name)} is only a mark; if a spreadsheet made it of "${number}${time ? ":" : "."}", ` +
        `add the rule ${name} = ${place.stem}${time ? "col" : "dp"}`,
    );
}

export function raiseDoubts(
  { fields, marks }: Glass,
  elements: Element[],
  rules: FieldRule[],
  warn: Warn,
): void {
  const ruled = new Set(rules.map(({ left }) => left));
  const stems = new Set(elements.map(({ name }) => readPart(name)?.stem));
  const places = fields.flatMap(({ name, digits }) =>
    digits.map((digit) => ({
      digit,
      stem:
        stems.has(`${digit.number}`) && ruled.has(name)
          ? `${digit.number}`
          : `${name}${digit.number}`,
      isLast: digit === digits.at(-1),
    })),
  );
  const guessed = groupBy(
    elements.filter(
      ({ isAlias, isRuled, name }) => isAlias && !isRuled && POINT.test(withoutQuotes(name)),
    ),
    ({ cell }): unknown => cell,
  );
  for (const field of fields) {
    if (!ruled.has(field.name)) doubtLength(field, warn);
    doubtPoints(field, guessed, warn);
  }
  for (const { digit, stem } of places) {
    const numerals = numeralsOf(digit);
    if (!isHalf(digit) && numerals.length < NUMERALS.length)
      warn(
        `digit ${quoted(stem)} has joined strokes, so it shows only ${numerals.join(", ").replace(/, (\d)$/, " or $1") || "signs"}; anything else looks wrong there`,
      );
  }

  for (const { name, row, isRuled } of elements)
    if (!isRuled && /^com ?\d$/i.test(name))
      warn(
        `row ${row}: ${quoted(name)} shares its pin with other names, so it is a mark, and the pin no COM pin`,
      );

  // A rule that keeps a name, such as `P1 = P1`, says that it is a mark.
  const settled = new Set(
    elements.filter(({ isAlias, isRuled }) => isAlias || isRuled).map(({ name }) => name),
  );
  const open = marks.filter(({ name }) => !settled.has(name) || /^minus$/i.test(name));
  doubtLetters(open, places, warn);
  if (fields.length === 0) return;
  const unsigned = fields.find(({ minus }) => minus.length === 0);
  for (const mark of open) {
    const bare = withoutQuotes(mark.name);
    doubtMark(mark, places.slice(0, 99), warn);
    doubtNumber(mark, places.slice(0, 99), warn);
    if (unsigned && SIGN.test(bare)) {
      const { written } = elements.find(({ name }) => name === mark.name)!;
      warn(
        `${quoted(bare)} is only a mark; if it is the sign of a field, add a rule such as ${withoutQuotes(written)} = ${unsigned.name}minus`,
      );
    }
  }
}
