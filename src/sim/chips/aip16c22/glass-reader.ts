import type { Cell, Digit, Field, Glass } from "../../../glass/glass.js";
import { readShape } from "./shapes.js";

export interface DigitReading {
  digit: Digit;
  strokes: string[];
  point: boolean;
  colon: boolean;
}

export interface FieldReading {
  name: string;
  /** A blank digit is a space, a shape that is no character is U+FFFD. */
  text: string;
  /** Undefined where the field has no sign of its own. */
  minus?: boolean;
  digits: DigitReading[];
}

export interface GlassReading {
  fields: FieldReading[];
  marks: { name: string; lit: boolean }[];
  lit: string[];
}

type IsLit = (cell: Cell) => boolean;

/** An element of several cells counts as lit when all of them are. */
const allLit = (cells: Cell[], isLit: IsLit): boolean => cells.length > 0 && cells.every(isLit);

function readDigit(digit: Digit, isLit: IsLit): DigitReading {
  const strokes = [...digit.strokes]
    .filter(([, cell]) => isLit(cell))
    .map(([name]) => name)
    .sort();
  const colon = allLit(digit.colon, isLit);
  // A point that is also a dot of the lit colon reads as the colon alone.
  const pointInColon =
    colon &&
    digit.point.every(({ seg, com }) =>
      digit.colon.some((dot) => dot.seg === seg && dot.com === com),
    );
  return { digit, strokes, point: allLit(digit.point, isLit) && !pointInColon, colon };
}

function textOf({ digit, strokes, point, colon }: DigitReading): string {
  return readShape(digit.kind, strokes) + (point ? "." : "") + (colon ? ":" : "");
}

function readField(field: Field, isLit: IsLit): FieldReading {
  const digits = field.digits.map((digit) => readDigit(digit, isLit));
  const minus = field.minus.length > 0 ? allLit(field.minus, isLit) : undefined;
  const text = digits.map(textOf).join("");
  return { name: field.name, text: minus ? `-${text.trimStart()}` : text, minus, digits };
}

function litNames({ name, minus, digits }: FieldReading): string[] {
  const ofDigits = digits.flatMap(({ digit, strokes, point, colon }) =>
    [...strokes, ...(point ? ["dp"] : []), ...(colon ? ["col"] : [])].map(
      (part) => `${digit.number}${part}`,
    ),
  );
  return [...(minus ? ["minus"] : []), ...ofDigits].map((part) => name + part);
}

/** Reads a glass as a person would, from which of its cells are dark. */
export function readGlass(glass: Glass | undefined, isLit: IsLit): GlassReading {
  const fields = (glass?.fields ?? []).map((field) => readField(field, isLit));
  const marks = (glass?.marks ?? []).map(({ name, cells }) => ({
    name,
    lit: allLit(cells, isLit),
  }));
  const litMarks = marks.filter(({ lit }) => lit).map(({ name }) => name);
  return { fields, marks, lit: [...fields.flatMap(litNames), ...litMarks] };
}
