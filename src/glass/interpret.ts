// A plain table may be a stored one, which programs were written against. What its names might
// mean never gets it refused, and never moves what those programs print.

import { InputError } from "../host/errors.js";
import { isHalf } from "./digits.js";
import { toGlass } from "./elements.js";
import type { Glass } from "./glass.js";
import { withPunctuation, withStrokes } from "./makers-names.js";
import { quoted, type Warn } from "./messages.js";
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
  const attempt = (elements: Element[]): Interpretation | InputError => {
    try {
      return { glass: toGlass(elements, rules, warn), elements };
    } catch (error) {
      if (isPlain && error instanceof InputError) return error;
      throw error;
    }
  };
  const strokes = withStrokes(written, isPlain, warn);
  const full = attempt(withPunctuation(strokes));
  const literal = isPlain ? toLiteral(written) : undefined;
  if (full instanceof InputError) {
    const fallback = attempt(written);
    if (fallback instanceof InputError) throw full;
    warn(
      `names such as A1 and DP1 are left as marks, since as parts of digits they fail in ${full.message}`,
    );
    return fallback;
  }
  const hasRules = rules.length > 0 || written.some(({ isRuled }) => isRuled);
  if (hasRules || !literal?.fields.length || shapeOf(literal) === shapeOf(full.glass)) return full;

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

/** The glass that the names give without any guess, if they give one. */
function toLiteral(written: Element[]): Glass | undefined {
  try {
    return toGlass(written, [], () => {});
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
