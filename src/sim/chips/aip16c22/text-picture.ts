import { COM_COUNT, SEG_COUNT } from "../../../glass/glass.js";
import { GLASS, type TextPicture } from "../../drawing/look.js";
import type { DigitReading, FieldReading } from "./glass-reader.js";
import type { AiP16C22Model } from "./model.js";

/** Where each stroke lies in a digit; `1` and `2` are the halves of `g`. */
const DIGIT_PLAN = [" aaa  ", "fhijb:", " 1g2  ", "eklmc:", " ddd ."];
const DIGIT_INK = [" ━━━  ", "┃╲┃╱┃•", " ━━━  ", "┃╱┃╲┃•", " ━━━ •"];
const STROKE_LETTERS = new Map([
  ["g", "1g2"],
  ["g1", "1g"],
  ["g2", "g2"],
]);

function digitRow({ strokes, point, colon }: DigitReading, row: number): string {
  const lit =
    strokes.map((name) => STROKE_LETTERS.get(name) ?? name).join("") +
    (point ? "." : "") +
    (colon ? ":" : "");
  return [...DIGIT_PLAN[row]]
    .map((letter, x) => (lit.includes(letter) ? DIGIT_INK[row][x] : " "))
    .join("");
}

function fieldRow({ minus, digits }: FieldReading, row: number): string {
  const sign = minus === undefined ? "" : minus && row === 2 ? "━━ " : "   ";
  return sign + digits.map((digit) => digitRow(digit, row)).join(" ");
}

function segmentRows(chip: AiP16C22Model): string[] {
  if (!chip.glass)
    return Array.from({ length: COM_COUNT }, (_, com) =>
      Array.from({ length: SEG_COUNT }, (_, seg) => (chip.isLit(seg, com) ? "█" : "·")).join(""),
    );
  const { fields } = chip.reading;
  return fields.length > 0
    ? DIGIT_PLAN.map((_, row) => fields.map((field) => fieldRow(field, row)).join("   "))
    : [];
}

function segmentNotes(chip: AiP16C22Model): string[] {
  const { fields, marks } = chip.reading;
  const lit = marks.filter((mark) => mark.lit).map(({ name }) => name);
  return [
    ...fields.map(({ name, text }) => `${name || "digits"}: ${text.trim()}`),
    ...(lit.length > 0 ? [`marks: ${lit.join(", ")}`] : []),
    ...(chip.blinkHz ? [`blinks at ${chip.blinkHz} Hz`] : []),
  ];
}

export function segmentsAsText(chip: AiP16C22Model): TextPicture {
  return { rows: segmentRows(chip), glass: GLASS.segments, notes: segmentNotes(chip) };
}
