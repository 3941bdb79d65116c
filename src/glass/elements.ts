import { InputError } from "../host/errors.js";
import { STROKES, type Digit, type Field, type Glass } from "./glass.js";
import { rowError, type Entry } from "./table.js";

const DIGIT_PART = /^(.*?)(\d+)(dp|col|bc|g[12]|[a-m])$/is;
const MINUS = /^(.*)minus$/is;
/** The driver tells 7 from 14 segments by the length of a digit's list. */
const MOST_COLON_CELLS = 4;

interface Part extends Entry {
  field: string;
  digit: number;
  part: string;
}

function groupBy<T, K>(items: T[], keyOf: (item: T) => K): [K, T[]][] {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return [...groups];
}

const byName = (a: { name: string }, b: { name: string }): number => (a.name < b.name ? -1 : 1);

/** In the order of the chip's RAM, so that the layout of the table does not show in the result. */
const cellsOf = (entries: Entry[]): Entry["cell"][] =>
  [...new Set(entries.map(({ cell }) => cell))].sort((a, b) => a.seg - b.seg || a.com - b.com);

function checkNamedOnce(parts: Part[]): void {
  for (const [part, [first, second]] of groupBy(parts, ({ part }) => part))
    if (second && part !== "col")
      throw rowError(
        second.row,
        `${JSON.stringify(second.name)} is named twice, first in row ${first.row}`,
      );
}

function toDigit(number: number, parts: Part[]): Digit {
  checkNamedOnce(parts);
  const [{ field, row }] = parts;
  const label = `digit ${JSON.stringify(`${field}${number}`)}`;
  const named = (name: string): Part[] => parts.filter(({ part }) => part === name);
  const strokes = parts.filter(({ part }) => part !== "dp" && part !== "col");
  const isStarburst = strokes.some(({ part }) => /^(g\d|[h-m])$/.test(part));
  const kind = named("bc").length > 0 ? "half" : isStarburst ? "fourteen" : "seven";

  const stray = strokes.find(({ part }) => !STROKES[kind].includes(part));
  if (stray)
    throw rowError(
      stray.row,
      `${JSON.stringify(stray.name)} does not fit ${label}, which has the strokes ${STROKES[kind].join(" ")}`,
    );
  const missing = STROKES[kind].filter((stroke) => named(stroke).length === 0);
  if (missing.length > 0) {
    const hint =
      parts.length === 1
        ? `; if ${JSON.stringify(parts[0].name)} is a mark, end its name with _`
        : "";
    throw rowError(row, `${label} is missing stroke ${missing.join(", ")}${hint}`);
  }
  const colon = cellsOf(named("col"));
  if (colon.length > MOST_COLON_CELLS)
    throw rowError(row, `the colon of ${label} has more than ${MOST_COLON_CELLS} cells`);
  return {
    number,
    kind,
    strokes: new Map(STROKES[kind].map((stroke) => [stroke, named(stroke)[0].cell])),
    point: cellsOf(named("dp")),
    colon,
  };
}

function toField(name: string, parts: Part[], minus: Entry[]): Field {
  const groups = groupBy(parts, ({ digit }) => digit).sort(([a], [b]) => a - b);
  const misplaced = groups
    .slice(1)
    .flatMap(([, later]) => later)
    .find(({ part }) => part === "bc");
  if (misplaced)
    throw rowError(
      misplaced.row,
      `the half digit ${JSON.stringify(misplaced.name)} must be the first of its field`,
    );
  return {
    name,
    digits: groups.map(([number, own]) => toDigit(number, own)),
    minus: cellsOf(minus),
  };
}

/** Sorts the names of a table into digits, signs and marks. */
export function toGlass(entries: Entry[]): Glass {
  if (entries.length === 0) throw new InputError("the table names no element");
  const parts: Part[] = [];
  const others: Entry[] = [];
  for (const entry of entries) {
    const match = DIGIT_PART.exec(entry.name);
    if (match)
      parts.push({
        ...entry,
        field: match[1],
        digit: Number(match[2]),
        part: match[3].toLowerCase(),
      });
    else others.push(entry);
  }
  const signOf = (entry: Entry): string | undefined => MINUS.exec(entry.name)?.[1];
  const fields = groupBy(parts, ({ field }) => field).map(([name, own]) =>
    toField(
      name,
      own,
      others.filter((entry) => signOf(entry) === name),
    ),
  );
  const marks = groupBy(
    others.filter((entry) => !fields.some(({ name }) => signOf(entry) === name)),
    ({ name }) => name,
  ).map(([name, own]) => ({ name, cells: cellsOf(own) }));
  return { fields: fields.sort(byName), marks: marks.sort(byName) };
}
