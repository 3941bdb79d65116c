// A grid is a table turned so that its pins are lines and its COMs are columns.

import { groupBy } from "../common/group-by.js";
import { isCom, isUnused, readLabel, type Label } from "../common/labels.js";
import type { Row } from "../rows/rows.js";

export interface Value {
  text: string;
  label?: Label;
  /** The line of the file. */
  row: number;
  /** Its place in the grid. */
  line: number;
  column: number;
}

/** By column, without the empty ones. */
export type Line = Map<number, Value>;

/** The lines from one header to the next. */
export interface Section {
  /** Missing where only the cells of the COM pins name the columns. */
  header?: Line;
  above: Line[];
  body: Line[];
  /** The label of each column of elements, from the left. */
  coms: Value[];
}

export interface Grid {
  sections: Section[];
  isTurned: boolean;
  /** How well this reading fits: the number of elements that it finds. */
  score: number;
}

export const comCount = (values: Value[]): number =>
  new Set(values.flatMap(({ label }) => label?.com ?? [])).size;

/** A column that names the line of each pin, those of the COM pins too. */
function namesLines(column: Value[]): boolean {
  const others = column.filter((value) => !isCom(value));
  return comCount(column) > 1 && 2 * others.filter(({ label }) => label).length >= others.length;
}

function sectionsByHeader(lines: Line[], columns: Map<number, Value[]>): Section[] {
  const ofLines = new Set(
    [...columns].filter(([, values]) => namesLines(values)).map(([at]) => at),
  );
  const sections: Section[] = [];
  let [above, headed]: [Line[], Set<number>] = [[], new Set()];
  for (const line of lines) {
    const values = [...line.values()];
    const coms = values.filter((value) => isCom(value) && !ofLines.has(value.column));
    const others = values.filter((value) => !isCom(value) && !isUnused(value.text));
    // Blocks side by side may have two COM pins in one line.
    const isBody = others.some(
      ({ column, label }) => headed.has(column) || (label && sections.length > 0),
    );
    if (comCount(coms) > 1 && !isBody) {
      sections.push({ header: line, above, body: (above = []), coms });
      headed = new Set(coms.map(({ column }) => column));
    } else above.push(line);
  }
  return sections;
}

function sectionByDiagonal(lines: Line[], columns: Map<number, Value[]>): Section {
  const coms = [...columns.values()]
    .filter((values) => comCount(values) === 1)
    .map((values) => values.find(isCom)!)
    .sort((a, b) => a.column - b.column);
  return { above: [], body: lines, coms };
}

function elementCount({ body, coms }: Section): number {
  const columns = new Set(coms.map(({ column }) => column));
  // `S1` may be a mark, but is more likely the label of a pin, seen the wrong way round.
  const weightOf = ({ label }: Value): number => (!label ? 1 : label.seg === undefined ? 0 : 0.1);
  return body
    .flatMap((line) => [...line.values()])
    .filter(({ column, text }) => columns.has(column) && !isUnused(text))
    .reduce((sum, value) => sum + weightOf(value), 0);
}

function toGrid(values: Value[], isTurned: boolean): Grid {
  const lines = [...groupBy(values, ({ line }) => line)]
    .sort(([a], [b]) => a - b)
    .map(([, own]): Line => new Map(own.map((value) => [value.column, value])));
  const columns = groupBy(values, ({ column }) => column);
  let sections = sectionsByHeader(lines, columns);
  if (sections.length === 0) sections = [sectionByDiagonal(lines, columns)];
  // The labels of the rows may stand at their right end.
  else if (isTurned && sections.length === 1 && elementCount(sections[0]) === 0)
    sections = [{ ...sections[0], above: [], body: sections[0].above }];
  return {
    sections,
    isTurned,
    score: sections.reduce((sum, section) => sum + elementCount(section), 0),
  };
}

/** The table as it stands, and turned. */
export function gridsOf(rows: Row[]): Grid[] {
  const values = rows.flatMap(({ number, values }, line) =>
    values.flatMap((text, column) =>
      text ? [{ text, label: readLabel(text), row: number, line, column }] : [],
    ),
  );
  if (!values.some(isCom)) return [];
  const turned = values.map((value) => ({ ...value, line: value.column, column: value.line }));
  return [toGrid(values, false), toGrid(turned, true)];
}
