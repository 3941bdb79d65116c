// A plain table may be a stored one, which programs were written against. What its names might
// mean never gets it refused, and never moves what those programs print.

import { InputError } from "../host/errors.js";
import { cellsOf, isHalf } from "./digits.js";
import { toGlass } from "./elements.js";
import type { Glass, Mark } from "./glass.js";
import { groupBy } from "./group-by.js";
import { withPunctuation, withStrokes } from "./makers-names.js";
import { orMistake, quoted, type Warn } from "./messages.js";
import type { Element } from "./renaming.js";
import type { FieldRule } from "./rules.js";
import { readPart } from "./spelling.js";

export interface Interpretation {
  glass: Glass;
  elements: Element[];
}

const shapeOf = ({ fields }: Glass): string =>
  JSON.stringify(
    fields.map(({ name, digits }) => [name, digits.filter((digit) => !isHalf(digit)).length]),
  );

export function interpret(
  written: Element[],
  rules: FieldRule[],
  isPlain: boolean,
  warn: Warn,
): Interpretation {
  const read = (elements: Element[]): Interpretation => ({
    glass: toGlass(elements, rules, warn),
    elements,
  });
  const strokes = withStrokes(written, isPlain, warn);
  if (!isPlain) return read(withPunctuation(strokes));

  const attempt = (elements: Element[]): Interpretation | InputError =>
    orMistake(() => read(elements));
  const full = attempt(withPunctuation(strokes));
  if (full instanceof InputError) {
    const fallback = attempt(written);
    if (fallback instanceof InputError) throw full;
    warn(
      `names such as A1 and DP1 are left as marks, since as parts of digits they fail in ${full.message}`,
    );
    return fallback;
  }
  const literal = orMistake(() => toGlass(written, [], () => {}));
  const hasRules =
    written.some(({ isRuled }) => isRuled) ||
    rules.some(({ left }) => full.glass.fields.some(({ name }) => name === left));
  if (hasRules || literal instanceof InputError || literal.fields.length === 0) return full;
  if (shapeOf(literal) === shapeOf(full.glass)) return full;

  const guess = strokes.find(({ name, written }) => name !== written && readPart(name))!;
  const own = strokes.filter(
    (other) => other.cell === guess.cell && other.written === guess.written,
  );
  const names = own.filter(({ isAlias }) => !isAlias).map(({ name }) => name);
  warn(
    `${quoted(guess.written)} and its like are left as marks, since the other digits are written otherwise; ` +
      `if they are strokes, add the rule ${guess.written} = ${names.join("/")}`,
  );
  const punctuated = attempt(withPunctuation(written));
  return punctuated instanceof InputError ? { glass: literal, elements: written } : punctuated;
}

/** A legend such as `S1 = battery` reads as a rule, and programs may still set `S1`. */
export function renamedMarks({ glass, elements }: Interpretation): Mark[] {
  const names = new Set(glass.marks.map(({ name }) => name));
  // A bar's step 0 is renamed to take it out of the bar.
  const wasMark = (name: string): boolean => !readPart(name) && !/\/|\D0$/.test(name);
  const renamed = elements.filter(
    ({ name, written, isRuled }) =>
      isRuled && names.has(name) && !names.has(written) && wasMark(written),
  );
  return [...groupBy(renamed, ({ written }) => written)].map(([name, own]) => ({
    name,
    cells: cellsOf(own),
  }));
}
