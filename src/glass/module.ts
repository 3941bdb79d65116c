import {
  COM_COUNT,
  STROKES,
  type Cell,
  type Digit,
  type Field,
  type Glass,
  type Mark,
} from "./common/glass.js";
import { barsOf } from "./names/bars.js";
import { withoutQuotes } from "./names/spelling.js";
import { FOURTEEN_SEGMENT_SHAPES } from "./starburst-font.js";

const NONE = -1;

const numberOf = ({ seg, com }: Cell): number => seg * COM_COUNT + com;

/** A string literal. Letters beyond ASCII stay as they are, so they reach the board as the app's do. */
function quote(text: string): string {
  return JSON.stringify(text)
    .replace(/\\(\\|u00([01].))/g, (escape, _, code?: string) => (code ? `\\x${code}` : escape))
    .replaceAll("\x7f", "\\x7f")
    .replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
}

function cellsLiteral(cells: Cell[]): string {
  const numbers = cells.map(numberOf).join(", ");
  return cells.length === 1 ? numbers : `[${numbers}]`;
}

/** Typed arrays take a third of the memory of plain ones. */
function digitLiteral({ kind, strokes, point, colon }: Digit): string {
  const cells = STROKES[kind === "half" ? "seven" : kind].map((name) => {
    const cell = strokes.get(kind === "half" && name === "b" ? "bc" : name);
    return cell ? numberOf(cell) : NONE;
  });
  cells.push(point.map(numberOf)[0] ?? NONE, ...colon.map(numberOf));
  while (cells.at(-1) === NONE) cells.pop();
  return `new Int16Array([${cells.join(", ")}])`;
}

function fieldLiteral({ digits, minus }: Field): string {
  const sign = minus.length > 0 ? `minus: ${cellsLiteral(minus)}, ` : "";
  return `{ ${sign}digits: [\n${digits.map((digit) => `    ${digitLiteral(digit)}`).join(",\n")}\n  ] }`;
}

function exportTable(key: string, entries: [name: string, literal: string][]): string[] {
  if (entries.length === 0) return [];
  // In an object literal, this one name would set the prototype.
  const special = entries.find(([name]) => name === "__proto__");
  const lines = entries
    .filter((entry) => entry !== special)
    .map(([name, literal]) => `  ${quote(name)}: ${literal}`);
  const table = `exports.${key} = {\n${lines.join(",\n")}\n};`;
  if (!special) return [table];
  return [
    table,
    `Object.defineProperty(exports.${key}, "__proto__", { enumerable: true, value: ${special[1]} });`,
  ];
}

/** A name in quotes answers without them too, unless another mark has that name. */
function markEntries(marks: Mark[]): [name: string, literal: string][] {
  const entries = new Map(marks.map(({ name, cells }) => [name, cellsLiteral(cells)]));
  for (const [name, literal] of [...entries])
    if (!entries.has(withoutQuotes(name))) entries.set(withoutQuotes(name), literal);
  return [...entries];
}

/** From the space to DEL, which stands for the degree sign; seven strokes to a character. */
function starburstFont(): string {
  let font = "";
  for (let code = 0x20; code <= 0x7f; code++) {
    const character = code === 0x7f ? "°" : String.fromCharCode(code).toUpperCase();
    const strokes = FOURTEEN_SEGMENT_SHAPES.get(character) ?? [];
    const bits = strokes.reduce((sum, name) => sum | (1 << STROKES.fourteen.indexOf(name)), 0);
    font += String.fromCharCode(bits & 0x7f, bits >> 7);
  }
  return btoa(font);
}

/** Writes the Espruino module that the driver takes as its `glass` option. */
export function toModule({ fields, marks }: Glass): string {
  const needsFont = fields.some(({ digits }) => digits.some(({ kind }) => kind === "fourteen"));
  const entries = markEntries(marks);
  const bars = barsOf(new Set(entries.map(([name]) => name)));
  return [
    "// A glass for the AiP16C22, written by espruino-lcd glass. Each number is 4 * SEG + COM.",
    ...exportTable(
      "fields",
      fields.map((field) => [field.name, fieldLiteral(field)]),
    ),
    ...exportTable("marks", entries),
    ...(bars.some(({ first }) => first === 0) ? ["exports.barsFromZero = true;"] : []),
    ...(needsFont ? [`exports.font = atob("${starburstFont()}");`] : []),
    "",
  ].join("\n");
}
