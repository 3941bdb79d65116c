// A plain table may be a stored one, which programs were written against. What its names and its
// title might mean never gets it refused, and never moves what those programs print.

import { InputError } from "../../host/errors.js";
import { STROKES, type Glass } from "../common/glass.js";
import { orMistake, quoted, type Warn } from "../common/messages.js";
import type { Entry } from "../pins/wiring.js";
import { isHalf } from "./digits.js";
import { toGlass, toMarks } from "./elements.js";
import { withPunctuation, withStrokes } from "./makers-names.js";
import { rename, type Element } from "./renaming.js";
import { ruleText, type FieldRule, type Rule, type Rules } from "./rules.js";
import { readPart, signOf } from "./spelling.js";

export interface Interpretation {
  glass: Glass;
  elements: Element[];
}

const shapeOf = ({ fields }: Glass): string =>
  JSON.stringify(
    fields.map(({ name, digits }) => [name, digits.filter((digit) => !isHalf(digit)).length]),
  );

/** The first mistake, without its advice, which is for another reading. */
const causeOf = ({ message }: InputError): string => message.split(/; |\n/)[0];

/** Version 1.0.0 took no digit that lacks a stroke. */
const mayBeStored = ({ fields }: Glass): boolean =>
  fields.length > 0 &&
  fields.every(({ digits }) =>
    digits.every(({ kind, strokes }) => strokes.size === STROKES[kind].length),
  );

/** A line such as `1a = top`, which gives no part of a field, may only explain the table. */
const mayBeLegend = ({ right }: Rule): boolean =>
  !readPart(right) && signOf(right) === undefined && !right.includes("*");

export function interpretPrinted(entries: Entry[], rules: Rules, warn: Warn): Interpretation {
  const written = rename(entries, rules.renamings, warn);
  const elements = withPunctuation(withStrokes(written, false, warn));
  return { glass: toGlass(elements, rules.fields, warn), elements };
}

/** Takes the makers' names only where they leave the fields as they were. */
function withCaution(written: Element[], rules: FieldRule[], warn: Warn): Interpretation {
  const attempt = (elements: Element[]): Interpretation | InputError =>
    orMistake(() => ({ glass: toGlass(elements, rules, warn), elements }));
  const strokes = withStrokes(written, true, warn);
  const full = attempt(withPunctuation(strokes));
  if (full instanceof InputError) {
    const fallback = attempt(written);
    if (fallback instanceof InputError) throw full;
    warn(
      `names such as A1 and DP1 are left as marks, since as parts of digits they fail in ${causeOf(full)}`,
    );
    return fallback;
  }
  const literal = orMistake(() => toGlass(written, [], () => {}));
  const hasRules =
    written.some(({ name, isRuled }) => isRuled && readPart(name)) ||
    rules.some(({ left }) => full.glass.fields.some(({ name }) => name === left));
  if (hasRules || literal instanceof InputError || !mayBeStored(literal)) return full;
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

/** After a rule such as `S1 = battery`, programs may still set `S1`. */
function withFormerMarks({ glass, elements }: Interpretation): Interpretation {
  const names = new Set(glass.marks.map(({ name }) => name));
  // A bar's step 0 is renamed to take it out of the bar.
  const wasMark = (name: string): boolean => !readPart(name) && !/\/|\D0$/.test(name);
  const former = elements
    .filter(({ name, isRuled }) => isRuled && names.has(name))
    .filter(({ written }) => !names.has(written) && wasMark(written))
    .map((element) => ({ ...element, name: element.written, isAlias: true }));
  return {
    glass: { ...glass, marks: [...glass.marks, ...toMarks(former)] },
    elements: [...elements, ...former],
  };
}

export function interpretPlain(entries: Entry[], rules: Rules, warn: Warn): Interpretation {
  const attempt = (renamings: Rule[]): Interpretation | InputError =>
    orMistake(() => withCaution(rename(entries, renamings, warn), rules.fields, warn));
  const reading = attempt(rules.renamings);
  if (!(reading instanceof InputError)) return withFormerMarks(reading);

  const legend = rules.renamings.find(mayBeLegend);
  const fallback = legend && attempt(rules.renamings.filter((rule) => !mayBeLegend(rule)));
  if (!fallback || fallback instanceof InputError) throw reading;
  warn(
    `${ruleText(legend)} and its like are not applied, since as rules they fail in ${causeOf(reading)}`,
  );
  return fallback;
}
