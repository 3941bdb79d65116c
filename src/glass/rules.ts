import { quoted, rowError, type Warn } from "./messages.js";
import type { Row } from "./rows.js";
import { withoutQuotes } from "./spelling.js";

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
const RANGE = /^(\d{1,3})(?: ?(?:[-–—]|\.\.|to) ?(\d{1,3}))?$/;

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
  const texts = line.indexOf("=") === line.lastIndexOf("=") ? [line] : line.split(/[,;]/);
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
export function readRules(
  rows: Row[],
  tableRows: Set<number>,
  names: Set<string>,
  warn: Warn,
): Rules {
  const rules: Rules = { renamings: [], fields: [] };
  let isAbove = true;
  for (const row of rows) {
    if (tableRows.has(row.number)) isAbove = false;
    else
      for (const rule of rulesIn(row, warn)) {
        const digits = digitsOf(rule.right);
        // `S1 = 5` renames; `T = 5` is a field of one digit.
        const isField = digits && (digits.length > 1 || !names.has(withoutQuotes(rule.left)));
        if (!isAbove)
          warn(`row ${rule.row}: ${ruleText(rule)} is not applied; rules go above the header`);
        else if (isField) rules.fields.push({ ...rule, digits });
        else rules.renamings.push(rule);
        if (rules.fields.length + rules.renamings.length > MOST_RULES)
          throw rowError(rule.row, `there are more than ${MOST_RULES} rules`);
      }
  }
  return rules;
}
