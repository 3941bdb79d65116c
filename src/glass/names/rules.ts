import { quoted, rowError, type Warn } from "../common/messages.js";
import type { Row } from "../rows/rows.js";

/** A line such as `P1 = 3dp`, `*K = *g2` or `T = 1-5`. */
export interface Rule {
  left: string;
  right: string;
  row: number;
}

export interface FieldRule extends Rule {
  /** From the left. */
  digits: number[];
}

export interface Rules {
  renamings: Rule[];
  fields: FieldRule[];
}

const LONGEST_RULE = 400;
const MOST_RULES = 1000;
/** A comma within `T = 1-2, 5` is none. */
const BETWEEN_RULES = /\sand\s(?=[^,;=]+=)|[,;](?=(?:(?!\sand\s)[^,;=])+=)/;
const RANGE = /^(\d{1,2})(?: ?(?:[-–—]|\.\.|to) ?(\d{1,2}))?$/;

export const ruleText = ({ left, right }: Rule): string => quoted(`${left} = ${right}`);

const trimmed = (text: string): string => text.replace(/^[\s,;]+|(?<![\s,;])[\s,;]+$/g, "");

function digitsOf(text: string): number[] | undefined {
  const ranges = text.split(",").map((range) => RANGE.exec(range.trim()));
  if (ranges.includes(null)) return undefined;
  return ranges.flatMap((range) => {
    const [from, to] = [Number(range![1]), Number(range![2] ?? range![1])];
    return Array.from(
      { length: Math.abs(to - from) + 1 },
      (_, n) => from + n * Math.sign(to - from),
    );
  });
}

/** A row may hold several rules, and a remark after a rule. */
function rulesIn({ number: row, values }: Row, warn: Warn): Rule[] {
  const line = trimmed(values.filter(Boolean).join(","));
  // Excel names the delimiter so.
  if (!line.includes("=") || /^sep=$/i.test(line)) return [];
  const isOne = line.indexOf("=") === line.lastIndexOf("=") || line.length > LONGEST_RULE;
  const texts = isOne ? [line] : line.split(BETWEEN_RULES);
  const rules = texts
    .filter((text) => text.includes("="))
    .map((text) =>
      text
        .replace(/\s(#|\/\/)\s.*/s, "")
        .split("=")
        .map(trimmed),
    );
  if (
    line.length > LONGEST_RULE ||
    /^(#|\/\/)\s*[^\s=]/.test(line) ||
    rules.some((sides) => sides.length !== 2 || sides.includes(""))
  ) {
    warn(`row ${row}: ${quoted(line)} is not read as a rule; write one to a line, as P1 = 3dp`);
    return [];
  }
  return rules.map(([left, right]) => {
    const isList = digitsOf(right) || /^\d+[a-g](, ?\d*[a-g])+$/i.test(right);
    return { left, right: isList ? right : right.split(/[,;\t]/)[0].trim(), row };
  });
}

/** Reads the rules among the rows around a table, whose own cells are in `tableRows`. */
export function readRules(rows: Row[], tableRows: Set<number>, warn: Warn): Rules {
  const start = rows.findIndex(({ number }) => tableRows.has(number));
  const rules = rows.slice(0, Math.max(start, 0)).flatMap((row) => rulesIn(row, warn));
  if (rules.length > MOST_RULES)
    throw rowError(rules[MOST_RULES].row, `there are more than ${MOST_RULES} rules`);
  for (const row of rows.slice(start).filter(({ number }) => !tableRows.has(number)))
    for (const rule of rulesIn(row, warn))
      warn(`row ${rule.row}: ${ruleText(rule)} is not applied; rules go above the header`);

  const fields = rules.flatMap((rule) => {
    const digits = digitsOf(rule.right);
    return digits ? [{ ...rule, digits }] : [];
  });
  // `D = 5` is a field only beside another, since a title may say `Digits = 4`.
  if (fields.every(({ right }) => /^\d+$/.test(right))) return { renamings: rules, fields: [] };
  return { renamings: rules.filter(({ right }) => !digitsOf(right)), fields };
}

/** The rules that part a field's digits into rows. `taken` are the names of the table's fields. */
export function fieldRules(rows: number[][], taken: string[]): [name: string, rule: string][] {
  const names = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].filter((name) => !taken.includes(name));
  return rows.map((numbers, n) => [names[n], `${names[n]} = ${rangesOf(numbers)}`]);
}

/** `1-3, 7-7`, since a lone number is no rule. */
export function rangesOf(numbers: number[]): string {
  const follows = (n: number): boolean => Math.abs(numbers[n] - numbers[n - 1]) === 1;
  return numbers
    .map((number, n) => (follows(n) ? "" : `, ${number}`) + (follows(n + 1) ? "" : `-${number}`))
    .join("")
    .slice(2);
}
