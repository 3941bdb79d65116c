import { printable } from "../../host/printable.js";
import { COM_COUNT, SEG_COUNT } from "../../glass/glass.js";
import type { DisplayModel } from "../displays.js";
import type { AiP16C22Model } from "../models/aip16c22.js";
import type { DigitReading, FieldReading } from "../models/glass-reader.js";
import type { ST7548Model } from "../models/st7548.js";
import type { Color } from "./canvas.js";
import { GLASS, INK } from "./look.js";

/** Where each stroke lies in a digit; `1` and `2` are the halves of `g`. */
const DIGIT_PLAN = [" aaa  ", "fhijb:", " 1g2  ", "eklmc:", " ddd ."];
const DIGIT_INK = [" ━━━  ", "┃╲┃╱┃•", " ━━━  ", "┃╱┃╲┃•", " ━━━ •"];
const STROKE_LETTERS = new Map([
  ["g", "1g2"],
  ["g1", "1g"],
  ["g2", "g2"],
]);
/** The user's glyphs 0 to 7. */
const GLYPH_SIGNS = "₀₁₂₃₄₅₆₇";

function graphicsRows({ pixels }: ST7548Model): string[] {
  return pixels
    .filter((_, y) => y % 2 === 0)
    .map((upper, n) =>
      upper.map((dark, x) => " ▀▄█"[Number(dark) + 2 * Number(pixels[2 * n + 1][x])]).join(""),
    );
}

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

function describe(display: DisplayModel): { rows: string[]; glass: Color; notes?: string[] } {
  if (display.controller === "ST7548")
    return { rows: graphicsRows(display), glass: GLASS.graphics };
  if (display.controller === "AiP16C22")
    return { rows: segmentRows(display), glass: GLASS.segments, notes: segmentNotes(display) };
  return {
    rows: display.lines.map((line) =>
      [...line].map((sign) => GLYPH_SIGNS[sign.charCodeAt(0)] ?? sign).join(""),
    ),
    glass: display.backlight ? GLASS.backlit : GLASS.unlit,
  };
}

/** The displays as text for a terminal, with `color` in the colours of their glass. */
export function toText(displays: DisplayModel[], { color = false } = {}): string {
  return displays
    .flatMap((display) => {
      const { rows, glass, notes = [] } = describe(display);
      const paint = (row: string): string =>
        color ? `\x1b[38;2;${INK.join(";")};48;2;${glass.join(";")}m${row}\x1b[0m` : row;
      const edge = "─".repeat([...(rows[0] ?? "")].length);
      const framed =
        rows.length > 0 ? [`┌${edge}┐`, ...rows.map((row) => `│${paint(row)}│`), `└${edge}┘`] : [];
      return [printable(display.name), ...framed, ...notes.map(printable)];
    })
    .map((line) => `${line}\n`)
    .join("");
}
