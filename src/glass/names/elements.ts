import { InputError } from "../../host/errors.js";
import type { Field, Glass, Mark } from "../common/glass.js";
import { groupBy } from "../common/group-by.js";
import { addRules, orMistake, quoted, rowError, type Warn } from "../common/messages.js";
import { cellsOf, isHalf, toDigit } from "./digits.js";
import type { DigitPart } from "./mending.js";
import type { Element } from "./renaming.js";
import { fieldRules, rangesOf, ruleText, type FieldRule } from "./rules.js";
import { isStroke, readPart, signOf } from "./spelling.js";

const MOST_MISTAKES = 30;

const byName = (a: { name: string }, b: { name: string }): number => (a.name < b.name ? -1 : 1);

/** A title such as `Pins = 1-24` looks like a rule, but its ends are no digits. */
function fittingRules(parts: DigitPart[], rules: FieldRule[], warn: Warn): FieldRule[] {
  const stems = new Set(parts.map(({ stem }) => stem));
  return rules.filter((rule) => {
    const ends = [rule.digits[0], rule.digits.at(-1)];
    const absent = ends.find(
      (digit) => !stems.has(`${digit}`) && !stems.has(`${rule.left}${digit}`),
    );
    if (absent !== undefined)
      warn(
        `row ${rule.row}: ${ruleText(rule)} is not applied, since the table has no digit ${absent}`,
      );
    return absent === undefined;
  });
}

/** Moves the digits that have no field into those that the rules give. */
function intoFields(parts: DigitPart[], rules: FieldRule[]): DigitPart[] {
  const numbers = new Set(parts.filter(({ field }) => field === "").map(({ digit }) => digit));
  const owners = new Map<number, FieldRule>();
  for (const rule of rules)
    for (const digit of rule.digits.filter((number) => numbers.has(number))) {
      const other = owners.get(digit);
      if (other && other.left !== rule.left)
        throw rowError(
          rule.row,
          `digit ${digit} is in two fields, by ${ruleText(other)} and ${ruleText(rule)}`,
        );
      owners.set(digit, rule);
    }
  return parts.map((part) => ({
    ...part,
    field: part.field || (owners.get(part.digit)?.left ?? ""),
  }));
}

function misplacedHalfError(
  groups: DigitPart[][],
  { name, digits }: Field,
  taken: string[],
): InputError {
  const starts = digits.flatMap((digit, position) =>
    position === 0 || isHalf(digit) ? position : [],
  );
  const { row, written } = groups[starts[1]].find(isStroke)!;
  const numbers = digits.map(({ number }) => number);
  const rows = starts.map((start, n) => numbers.slice(start, starts[n + 1]));
  const unused = taken.includes("T") ? "TT" : "T";
  const mend =
    starts[1] === digits.length - 1 && !isHalf(digits[0])
      ? `if the digits count from the right, ${addRules([`${name || unused} = ${rangesOf(numbers.toReversed())}`])}`
      : name
        ? "if it begins another, give that field a name of its own"
        : `if it begins another, ${addRules(fieldRules(rows, taken).map(([, rule]) => rule))}`;
  return rowError(row, `the half digit ${quoted(written)} must be the first of its field; ${mend}`);
}

/** The parts of each digit, from the left. */
function inOrder(parts: DigitPart[], order: number[]): DigitPart[][] {
  const places = new Map(order.map((digit, place) => [digit, place - order.length]));
  return [...groupBy(parts, ({ digit }) => digit)]
    .sort(([a], [b]) => (places.get(a) ?? a) - (places.get(b) ?? b))
    .map(([, own]) => own);
}

/** Tells of every faulty digit at once, with a line for each piece of advice. */
function toFields(groups: Map<string, DigitPart[][]>, others: Element[]): Map<string, Field> {
  const sizes = [...groups.values()].flat().map((parts) => parts.filter(isStroke).length);
  const isMixed = sizes.some((size) => size > 8) && sizes.some((size) => size > 2 && size <= 8);
  const around = { marks: new Set(others), isMixed };
  const mistakes: InputError[] = [];
  const fields = [...groups].map(([name, own]): [string, Field] => {
    const digits = own.flatMap((parts) => {
      if (mistakes.length >= MOST_MISTAKES) return [];
      const result = orMistake(() => toDigit(parts, around));
      if (!(result instanceof InputError)) return [result];
      mistakes.push(result);
      return [];
    });
    const field = { name, digits, minus: [] };
    // The order of the digits is open while one of them may be none.
    if (digits.slice(1).some(isHalf) && digits.length === own.length)
      mistakes.push(misplacedHalfError(own, field, [...groups.keys()]));
    return [name, field];
  });
  if (mistakes.length === 0) return new Map(fields);
  const byAdvice = groupBy(
    mistakes,
    ({ message }) => /add the rule.*/.exec(message)?.[0] ?? message.replace(/^.*?; /s, ""),
  );
  const lines = [...byAdvice.values()].map(([{ message }]) => message);
  throw new InputError(lines.join("\n"));
}

export function toMarks(elements: Element[]): Mark[] {
  return [...groupBy(elements, ({ name }) => name)].map(([name, own]) => ({
    name,
    cells: cellsOf(own),
  }));
}

/** Sorts the names of a table into digits, signs and marks. */
export function toGlass(elements: Element[], rules: FieldRule[], warn: Warn): Glass {
  if (elements.length === 0) throw new InputError("the table names no element");
  const written = elements.flatMap((element) => {
    const part = readPart(element.name);
    return part ? [{ ...element, ...part }] : [];
  });
  const fitting = fittingRules(written, rules, warn);
  const parts = intoFields(written, fitting);
  const others = elements.filter(({ name }) => !readPart(name));
  const orders = groupBy(fitting, ({ left }) => left);
  const groups = [...groupBy(parts, ({ field }) => field)].map(
    ([name, own]): [string, DigitPart[][]] => [
      name,
      inOrder(own, orders.get(name)?.flatMap(({ digits }) => digits) ?? []),
    ],
  );
  const fields = toFields(new Map(groups), others);

  // A bare `minus` follows the digits, where the rules put them all into one field.
  const heirs = new Set(parts.filter((_, n) => written[n].field === "").map(({ field }) => field));
  const ownerOf = ({ name, isAlias }: Element): Field | undefined => {
    const field = signOf(name);
    if (field === undefined || isAlias) return undefined;
    return fields.get(field === "" && heirs.size === 1 ? [...heirs][0] : field);
  };
  const byOwner = groupBy(others, ownerOf);
  for (const [field, signs] of byOwner) if (field) field.minus = cellsOf(signs);
  const marks = toMarks(byOwner.get(undefined) ?? []);
  return { fields: [...fields.values()].sort(byName), marks: marks.sort(byName) };
}
