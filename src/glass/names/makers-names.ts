// Makers' names for the parts of a digit. Each counts only where it fits a digit of the table,
// since the same name may be a mark elsewhere.

import { groupBy } from "../common/group-by.js";
import { quoted, type Warn } from "../common/messages.js";
import type { Element } from "./renaming.js";
import {
  bareName,
  isStroke,
  rangesIn,
  readPart,
  signOf,
  withoutQuotes,
  type Part,
} from "./spelling.js";

/** A name that may stand for strokes of the digit `stem`. */
interface Guess {
  element: Element;
  stem: string;
  strokes: string[];
  /** Written as `A1`. */
  isTurned?: boolean;
}

const LONGEST_NAME = 60;
/** From this many letters on, a digit written as `A1` has 14 segments. */
const STARBURST_LETTERS = 12;

const lettersOf = (text: string): string[] => text.toLowerCase().match(/[a-z]/g) ?? [];

const stemOf = (field: string, digit: string): string => `${field.trimEnd()}${Number(digit)}`;

function guessStrokes(element: Element, before?: Element): Guess | undefined {
  if (readPart(element.name) || element.name.length > LONGEST_NAME) return undefined;
  const name = bareName(element.name);
  const inQuotes = readPart(name);
  if (inQuotes && isStroke(inQuotes))
    return {
      element,
      stem: inQuotes.stem,
      strokes: inQuotes.part === "bc" ? ["b", "c"] : [inQuotes.part],
    };
  // The `C` of `1B/C`.
  const neighbour = before?.cell === element.cell ? /^\D*\d+(?=[a-g]$)/i.exec(before.name) : null;
  if (neighbour && /^[a-g]$/i.test(name))
    return { element, stem: neighbour[0], strokes: lettersOf(name) };
  // `1AGED`, `1B,C`, `1(B,C)` and `1_A`.
  const [, field, digit, letters] =
    /^(\D*)(\d+)[ _(-]?([a-g](?:[,.+&\s]{0,2}[a-g])*)\)?$/i.exec(name) ?? [];
  if (letters) return { element, stem: stemOf(field, digit), strokes: lettersOf(letters) };
  // `A1`, `A_1`, `BC1` and `B1,C1`.
  const number = /^(?:[a-m]|[a-g]+)[_-]?(\d+)(?:[,+& ]{1,2}[a-g]\1)*$/i.exec(name)?.[1];
  return number
    ? { element, stem: String(Number(number)), strokes: lettersOf(name), isTurned: true }
    : undefined;
}

/** The guesses that make one digit with the strokes that it has for sure. */
function fitting(guesses: Guess[], sure: Element[], hasTurnedDigits: boolean, warn: Warn): Guess[] {
  const own = new Set(sure.map(({ name }) => readPart(name)!.part));
  const turned = guesses.filter(({ isTurned }) => isTurned);
  const isStarburst =
    new Set(turned.flatMap(({ strokes }) => strokes)).size + own.size >= STARBURST_LETTERS;
  const takesTurned = sure.every(({ isRuled }) => isRuled);
  const possible = guesses.filter(
    ({ strokes, isTurned }) =>
      !own.has("bc") &&
      new Set(strokes).size === strokes.length &&
      !strokes.some((stroke) => own.has(stroke)) &&
      (!isTurned || (takesTurned && (isStarburst || strokes[0] <= "g"))),
  );
  const single = new Set(
    possible.filter(({ strokes }) => strokes.length === 1).map(({ strokes }) => strokes[0]),
  );
  const chosen = possible.filter(
    ({ strokes }) => strokes.length === 1 || !strokes.some((stroke) => single.has(stroke)),
  );
  const all = new Set([...own, ...chosen.flatMap(({ strokes }) => strokes)]);
  const lacking = [..."abcdefg"]
    .filter((stroke) => !all.has(stroke) && !all.has(`${stroke}1`))
    .join("");
  const cellCount = new Set(
    [...sure, ...chosen.map(({ element }) => element)].map(({ cell }) => cell),
  ).size;
  const isJoined =
    cellCount < all.size && (hasTurnedDigits || !chosen.some(({ isTurned }) => isTurned));
  if (lacking === "" || (isJoined && (lacking === "f" || lacking === "adefg"))) return chosen;
  if (sure.length === 0 && lacking.length <= 2)
    warn(
      `row ${chosen[0].element.row}: ${quoted(chosen[0].element.name)} and its like are left as marks, since their digit has no stroke ${[...lacking].join(", ")}`,
    );
  return [];
}

function strokesByStem(elements: Element[]): Map<string | undefined, Element[]> {
  return groupBy(elements, ({ name }) => {
    const part = readPart(name);
    return part && isStroke(part) ? part.stem : undefined;
  });
}

/** Gives strokes their own names. With `keepsMarks`, they answer to the old ones too. */
export function withStrokes(elements: Element[], keepsMarks: boolean, warn: Warn): Element[] {
  const sure = strokesByStem(elements);
  let before: Element | undefined;
  const guesses = groupBy(
    elements.flatMap((element) => {
      if (readPart(element.name)) before = element;
      return guessStrokes(element, before) ?? [];
    }),
    ({ stem }) => stem,
  );
  const hasTurnedDigits = [...guesses.values()].some(
    (own) => own.filter(({ isTurned }) => isTurned).length >= 7,
  );
  const taken = [...guesses].flatMap(([stem, own]) =>
    fitting(own, sure.get(stem) ?? [], hasTurnedDigits, warn),
  );
  const replaced = new Set(taken.map(({ element }) => element));
  // The sign of a field that has only such digits was a mark too.
  const fields = new Set(elements.map(({ name }) => readPart(name)?.field));
  const signs = elements.filter(
    ({ name }) => signOf(name) !== undefined && !fields.has(signOf(name)),
  );
  const gained = new Set(taken.map(({ stem }) => readPart(`${stem}a`)!.field));
  const kept = keepsMarks
    ? [...replaced, ...signs.filter(({ name }) => gained.has(signOf(name)!))]
    : [];
  return [
    ...elements.filter((element) => !replaced.has(element)),
    ...kept.map((element) => ({ ...element, isAlias: true })),
    ...taken.flatMap(({ element, stem, strokes }) =>
      strokes.map((stroke) => ({ ...element, name: stem + stroke })),
    ),
  ];
}

/** `DP1`, `1P`, `1.` and `1:`. Each stays a mark as well. */
export function withPunctuation(elements: Element[]): Element[] {
  const strokes = strokesByStem(elements);
  strokes.delete(undefined);
  const digits = [...strokes.values()].map(([{ name }]) => readPart(name)!);
  const byNumber = groupBy(digits, ({ digit }) => digit);
  const fields = new Set(digits.map(({ field }) => field));
  const starbursts = new Set(
    [...strokes].filter(([, own]) => own.length > 8).map(([stem]) => stem),
  );

  const ranges = rangesIn(
    elements.map(({ written }) => written),
    new Set(byNumber.keys()),
  );
  /** A range's number may be its digit's by chance. */
  const fitsRange = (name: string, { field, digit }: Part): boolean =>
    !ranges.has(withoutQuotes(name)) ||
    ranges.get(withoutQuotes(name)) ===
      digits.filter((other) => other.field === field && other.digit <= digit).length;

  const meaningOf = (written: string): string | undefined => {
    if (readPart(written) || written.length > LONGEST_NAME) return undefined;
    const name = bareName(written);
    if (name !== written && fields.has(signOf(name)!)) return `${signOf(name)}minus`;
    const number = /^d\.?p\.?[ _-]?(\d+)$/i.exec(name)?.[1];
    const numbered = byNumber.get(Number(number)) ?? [];
    const digit = numbered.length === 1 ? numbered[0] : numbered.find(({ field }) => field === "");
    if (digit) return fitsRange(written, digit) ? `${digit.stem}dp` : undefined;
    const [, field, place, ending] =
      /^(\D*)(\d+)[ _-]?(p|\.|d\.?p\.?|[:：]|col)$/i.exec(name) ?? [];
    const stem = ending && stemOf(field, place);
    if (!strokes.has(stem) || (/^p$/i.test(ending) && starbursts.has(stem))) return undefined;
    return stem + (/^[:：c]/i.test(ending) ? "col" : "dp");
  };

  const meanings = new Map(elements.map((element) => [element, meaningOf(element.name)]));
  const claims = groupBy(elements, (element) => meanings.get(element));
  const named = new Set(
    elements.map(({ name }) => {
      const part = readPart(name);
      return part ? part.stem + part.part : name.replace(/minus$/i, "minus");
    }),
  );
  return elements.flatMap((element) => {
    const name = meanings.get(element);
    if (!name || named.has(name)) return [element];
    // A digit has one point, so two names for it leave the matter open.
    if (name.endsWith("dp") && claims.get(name)!.length > 1) return [element];
    return [
      { ...element, isAlias: true },
      { ...element, name },
    ];
  });
}
