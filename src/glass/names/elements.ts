import { InputError } from "../../host/errors.js";
import type { Field, Glass, Mark } from "../common/glass.js";
import { groupBy } from "../common/group-by.js";
import { quoted, rowError, type Warn } from "../common/messages.js";
import { cellsOf, isHalf, toDigit, type DigitPart } from "./digits.js";
import type { Element } from "./renaming.js";
import { ruleText, type FieldRule } from "./rules.js";
import { isStroke, readPart, signOf } from "./spelling.js";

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

function misplacedHalfError(groups: DigitPart[][], position: number, name: string): InputError {
  const { row, written } = groups[position].find(isStroke)!;
  const numbers = groups.map(([{ digit }]) => digit);
  const mend =
    position === groups.length - 1
      ? `if the digits count from the right, add the rule ${name || "T"} = ${numbers.at(-1)}-${numbers[0]}`
      : `if it begins another, add the rules A = ${numbers[0]}-${numbers[position - 1]} and B = ${numbers[position]}-${numbers.at(-1)}`;
  return rowError(row, `the half digit ${quoted(written)} must be the first of its field; ${mend}`);
}

function toField(name: string, parts: DigitPart[], order: number[], others: Element[]): Field {
  const places = new Map(order.map((digit, place) => [digit, place - order.length]));
  const groups = [...groupBy(parts, ({ digit }) => digit)]
    .sort(([a], [b]) => (places.get(a) ?? a) - (places.get(b) ?? b))
    .map(([, own]) => own);
  const digits = groups.map((own) => toDigit(own, others));
  const misplaced = digits.findIndex((digit, position) => position > 0 && isHalf(digit));
  if (misplaced > 0) throw misplacedHalfError(groups, misplaced, name);
  return { name, digits, minus: [] };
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
  const fields = new Map(
    [...groupBy(parts, ({ field }) => field)].map(([name, own]) => {
      const order = orders.get(name)?.flatMap(({ digits }) => digits) ?? [];
      return [name, toField(name, own, order, others)];
    }),
  );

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
