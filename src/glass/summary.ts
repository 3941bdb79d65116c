import { printable } from "../host/printable.js";
import type { Digit, Field, Glass } from "./common/glass.js";
import { barsOf } from "./names/bars.js";
import { isHalf } from "./names/digits.js";
import { numeralsOf } from "./names/doubts.js";
import { withoutQuotes } from "./names/spelling.js";
import type { Wire } from "./pins/wiring.js";

const WIDTH = 100;

/** Runs of numbers, as `1 to 4, 7`. They may count down. */
function runs(numbers: number[], prefix = ""): string {
  const follows = (n: number): boolean => Math.abs(numbers[n] - numbers[n - 1]) === 1;
  return numbers
    .map((number, n) =>
      !follows(n) ? `, ${prefix}${number}` : follows(n + 1) ? "" : ` to ${prefix}${number}`,
    )
    .join("")
    .slice(2);
}

function listed(title: string, items: string[]): string[] {
  if (items.length === 0) return [];
  const lines = [`${title}:`];
  for (const [n, item] of items.entries()) {
    if (n > 0 && lines.at(-1)!.length + item.length + 2 > WIDTH) lines.push(" ");
    lines[lines.length - 1] += ` ${item}${n < items.length - 1 ? "," : ""}`;
  }
  return lines;
}

function digitPattern(digit: Digit): string {
  const numeral = isHalf(digit) ? 1 : digit.strokes.has("f") ? 8 : (numeralsOf(digit).at(-1) ?? 8);
  return `${numeral}${digit.point.length > 0 ? "." : ""}${digit.colon.length > 0 ? ":" : ""}`;
}

function fieldLine({ name, digits, minus }: Field): string {
  const pattern = (minus.length > 0 ? "-" : "") + digits.map(digitPattern).join("");
  const kind = digits.some(({ kind }) => kind === "fourteen") ? ", of 14 segments" : "";
  const numbers = runs(digits.map(({ number }) => number));
  const which = digits.length > 1 ? `digits ${numbers} from the left` : `digit ${numbers}`;
  return `Field${name && ` ${name}`}: ${pattern}  (${which}${kind})`;
}

/** Takes the steps of each bar out of `names`. */
function takeBars(names: Set<string>): string[] {
  return barsOf(names).map(({ name, first, last }) => {
    for (let step = first; step <= last; step++) names.delete(`${name}${step}`);
    return `${name} (${last - first + 1} steps, ${name}${first} to ${name}${last})`;
  });
}

function wiringLines(wires: Wire[]): string[] {
  const isKnown = ({ pin, printed }: Wire): boolean => pin !== undefined || printed !== undefined;
  const pairs = wires.filter(isKnown).map(({ pin, printed, line }) => {
    const from = pin === undefined ? printed : `pin ${pin}${printed ? ` (${printed})` : ""}`;
    return `${from} -> ${line ?? "nothing"}`;
  });
  const lines = wires.filter((wire) => !isKnown(wire)).map(({ line }) => line!);
  const alike = ["COM", "SEG"]
    .map((axis) =>
      runs(
        lines.filter((line) => line.startsWith(axis)).map((line) => Number(line.slice(3))),
        axis,
      ),
    )
    .filter(Boolean);
  return [
    "Wiring, from the glass to the chip:",
    ...[...new Set(pairs)].map((pair) => `  ${pair}`),
    ...(alike.length > 0 ? [`  ${alike.join(" and ")} -> the chip's lines of the same names`] : []),
  ];
}

/** What was read, for the user to hold against the drawing and to solder by. */
export function summarize(
  glass: Glass,
  aliases: Set<string>,
  wires: Wire[],
  skipped: string[],
): string {
  const all = glass.marks.map(({ name }) => name);
  const marks = new Set(all.filter((name) => !aliases.has(name)).map(withoutQuotes));
  const bars = takeBars(marks);
  return [
    ...(glass.fields.length > 0 ? glass.fields.map(fieldLine) : ["No digits"]),
    ...listed("Bars", bars),
    ...listed(
      "Marks",
      [...marks].map((name) => (name.includes(",") ? `"${name}"` : name)),
    ),
    ...listed(
      "Printed names that answer as marks too",
      all.filter((name) => aliases.has(name)),
    ),
    ...listed("Not read", [...new Set(skipped)]),
    ...wiringLines(wires),
  ]
    .map(printable)
    .join("\n");
}
