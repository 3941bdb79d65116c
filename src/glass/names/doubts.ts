// What a table leaves to the drawing, each with the rule that would settle it.

import { STROKES, type Digit, type Field, type Glass, type Mark } from "../common/glass.js";
import { addRules, quoted, type Warn } from "../common/messages.js";
import type { Entry } from "../pins/wiring.js";
import type { Row } from "../rows/rows.js";
import { barsOf } from "./bars.js";
import { isHalf } from "./digits.js";
import { doubtPoints, type Place } from "./points.js";
import type { Element } from "./renaming.js";
import { fieldRules, type FieldRule } from "./rules.js";
import { bareName, looksLikePunctuation, readPart, withoutQuotes } from "./spelling.js";

const LONGEST_ROW = { seven: 8, fourteen: 9 };
const SIGN = /^(?:sign|neg|negative|minus|-|\(-\))$/i;
const UNIT = /^[^/]+\/(?:h|hr|min|s|sec|m|km|d?l|kg|cm[2²]|m[23²³])$/i;
const NUMERALS = ["abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg"]; // prettier-ignore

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

/** Gives the name that the field's first row has once the suggested rules are added. */
function doubtLength({ name, digits }: Field, fields: Field[], warn: Warn): string {
  const longest = LONGEST_ROW[digits.at(-1)!.kind === "fourteen" ? "fourteen" : "seven"];
  if (digits.length <= longest) return name;
  const doubt = `the field${name && ` ${quoted(name)}`} has ${digits.length} digits, so it is likely two rows; if so`;
  if (name) {
    warn(`${doubt}, give the digits of each row a field name of their own`);
    return name;
  }
  const numbers = digits.map(({ number }) => number);
  const half = digits.length >> 1;
  const rules = fieldRules(
    [numbers.slice(0, half), numbers.slice(half)],
    fields.map((field) => field.name),
  );
  warn(`${doubt}, ${addRules(rules.map(([, rule]) => rule))}`);
  return rules[0][0];
}

/** In a plain table, a name such as `bat0` may be a frame that programs set by itself. */
export function doubtBars(elements: Element[], warn: Warn): void {
  const marks = elements.filter(({ isAlias, isRuled }) => !isAlias && !isRuled);
  for (const { name, first } of barsOf(new Set(marks.map(({ name }) => withoutQuotes(name)))))
    if (first === 0)
      warn(
        `the bar ${quoted(name)} counts from ${name}0, so level 1 lights that; ` +
          `if it is no step, add the rule ${name}0 = ${name}Frame`,
      );
}

/** A slash sets two names apart, but a maker also prints units with one. */
export function doubtUnits(entries: Entry[], elements: Element[], warn: Warn): void {
  const ruled = new Set(elements.filter(({ isRuled }) => isRuled).map(({ cell }) => cell));
  for (const { name, cell, row } of entries)
    if (UNIT.test(name) && !ruled.has(cell) && !readPart(name.split("/")[0]))
      warn(
        `row ${row}: ${quoted(name)} is read as two names; if it is one, add the rule ${name} = ${name.replace("/", "_")}`,
      );
}

/** A dash that stands only once in a table may be the picture of a sign. */
function doubtDash({ fields }: Glass, rows: Row[], sign: string, warn: Warn): void {
  const dashes = rows.flatMap(({ number, values }) =>
    values.filter((value) => /^[-–—−－]$/.test(value)).map((text) => ({ text, number })),
  );
  if (dashes.length !== 1 || fields.length === 0 || fields.some(({ minus }) => minus.length > 0))
    return;
  const [{ text, number }] = dashes;
  warn(
    `row ${number}: the one ${quoted(text)} is taken as unused; if it is the sign of a field, add the rule ${text} = ${sign}`,
  );
}

/** Marks `A` to `G`, or `A1` to `G1` beside a digit that is written `1A`. */
function doubtLetters(marks: Mark[], { fields }: Glass, places: Place[], warn: Warn): void {
  const byName = new Map(marks.map((mark) => [mark.name.toLowerCase(), mark]));
  const spellDigit = (ending: string): boolean =>
    STROKES.seven.every((stroke) => byName.get(stroke + ending)?.cells.length === 1);
  const rulesFor = (ending: string, stem: string): string[] =>
    STROKES.seven.map((stroke) => `${byName.get(stroke + ending)!.name} = ${stem}${stroke}`);
  const [first, second] = [..."UVWXYZ"].filter(
    (name) => !fields.some((field) => field.name === name),
  );
  if (spellDigit(""))
    warn(
      "A to G do not tell their digit, so they are only marks; if they are strokes, " +
        addRules(rulesFor("", fields.length > 0 ? `${second}1` : "1")),
    );
  for (const { stem } of places.filter((place) => spellDigit(place.stem)))
    warn(
      `A${stem} to G${stem} are only marks, since ${stem}A to ${stem}G are digit ${stem}; ` +
        `if they are a digit of another field, ${addRules(rulesFor(stem, first + stem))}`,
    );
}

/** Some authors give each digit a letter, and number its strokes. */
function doubtNumberedStrokes(marks: Mark[], warn: Warn): void {
  const [bar, other] = barsOf(new Set(marks.map(({ name }) => name))).filter(({ first, last }) =>
    [7, 8].includes(last - first + 1),
  );
  if (other)
    warn(
      `the table has no digit, and ${bar.name}${bar.first} to ${bar.name}${bar.last} are read as a bar; ` +
        "if they are strokes, rename them 1a to 1g after the drawing, and so for each digit",
    );
}

/** Only in a Markdown table do stars and backticks leave a name. */
function doubtMarkup({ name }: Mark, warn: Warn): void {
  const [written, bare] = [withoutQuotes(name), bareName(name)];
  if (bare !== written && /\D\d+$/.test(bare) && !looksLikePunctuation(bare))
    warn(
      `${quoted(written)} is a mark of just that name, and no step of a bar; if its signs are markup, ${addRules([`${written} = ${bare}`])}`,
    );
}

/** `sign` is the name that would make a sign of it. */
function doubtSign({ name }: Mark, elements: Element[], sign: string, warn: Warn): void {
  if (!SIGN.test(bareName(name))) return;
  for (const { written, isRuled } of elements.filter((element) => element.name === name))
    warn(
      `${quoted(withoutQuotes(name))} is only a mark; if it is the sign of a field, ` +
        `${isRuled ? "change its rule to" : "add the rule"} ${withoutQuotes(written)} = ${sign}`,
    );
}

function placesOf(fields: Field[], elements: Element[], ruled: Set<string>): Place[] {
  const stems = new Set(elements.map(({ name }) => readPart(name)?.stem));
  return fields.flatMap((field) =>
    field.digits.map((digit, index) => {
      const isBare = stems.has(`${digit.number}`) && ruled.has(field.name);
      return { digit, stem: `${isBare ? "" : field.name}${digit.number}`, field, index };
    }),
  );
}

/** `dashRows` are the rows in which a lone dash may be a sign. */
export function raiseDoubts(
  glass: Glass,
  elements: Element[],
  rules: FieldRule[],
  dashRows: Row[],
  warn: Warn,
): void {
  const { fields, marks } = glass;
  const ruled = new Set(rules.map(({ left }) => left));
  const places = placesOf(fields, elements, ruled);
  const names = fields.map((field) =>
    ruled.has(field.name) ? field.name : doubtLength(field, fields, warn),
  );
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
  doubtLetters(open, glass, places, warn);
  if (fields.length === 0) doubtNumberedStrokes(open, warn);
  else doubtPoints(open, elements, places.slice(0, 99), warn);
  const unsigned = fields.findIndex(({ minus }) => minus.length === 0);
  const sign = `${names[unsigned]}minus`;
  for (const mark of open) {
    doubtMarkup(mark, warn);
    if (unsigned >= 0) doubtSign(mark, elements, sign, warn);
  }
  doubtDash(glass, dashRows, sign, warn);
}
