import { groupBy } from "../common/group-by.js";
import { quoted, rowError, type Warn } from "../common/messages.js";
import type { Entry } from "../pins/wiring.js";
import { ruleText, type Rule } from "./rules.js";
import { namesIn, readPart, withoutQuotes } from "./spelling.js";

/** One name on the glass. */
export interface Element extends Entry {
  /** As in the table, before any rule. */
  written: string;
  /** Set where a rule gave the name. */
  isRuled?: boolean;
  /** Set for a mark that is only the table's name for a part of a field. */
  isAlias?: boolean;
}

const keyOf = (name: string): string => withoutQuotes(name).toLowerCase();

/** The patterns that a name fits, each with what `*` then stands for. `K1` is the `K` of digit 1. */
function patternsOf(name: string, lettersFirst: Set<string>): [pattern: string, stem: string][] {
  const [, before, number, after] = /^(\D*)(\d+)(.*)$/s.exec(withoutQuotes(name)) ?? [];
  if (!number) return [];
  const patterns: [string, string][] = [
    [`${before}*${after}`, number],
    [`*${after}`, before + number],
  ];
  if (!after && lettersFirst.has(number)) patterns.push([`*${before}`, number]);
  return patterns.map(([pattern, stem]) => [pattern.toLowerCase(), stem]);
}

/** What `*` may stand for in a rule that gives a stroke, so that a mark such as `10K` is left alone. */
function digitStems(names: string[]): [all: Set<string>, lettersFirst: Set<string>] {
  const counted = (pattern: RegExp, least: number): string[] =>
    [...groupBy(names, (name) => pattern.exec(withoutQuotes(name))?.[1])]
      .filter(([stem, own]) => stem && (own.length >= least || /bc$/i.test(own[0])))
      .map(([stem]) => stem!);
  const lettersFirst = counted(/^[a-g](\d+)$/i, 6);
  return [
    new Set([...counted(/^(\D*\d+)(?:[a-g]|bc)$/i, 2), ...lettersFirst]),
    new Set(lettersFirst),
  ];
}

/** Splits the cells into names and applies the rules, each to the table's own names. */
export function rename(entries: Entry[], rules: Rule[], warn: Warn): Element[] {
  const names = entries.flatMap(({ name }) => [name, ...namesIn(name)]);
  const exact = new Set(names.map(withoutQuotes));
  const [stems, lettersFirst] = digitStems(entries.flatMap(({ name }) => namesIn(name)));
  const byLeft = groupBy(rules, ({ left }) => keyOf(left));
  const applied = new Set<Rule>();

  const choose = (name: string, matches: Rule[]): Rule | undefined => {
    const other = matches.find(({ right }) => right !== matches[0].right);
    if (other)
      throw rowError(
        other.row,
        `${quoted(name)} has two rules; for two names, write ${other.left} = ${matches[0].right}/${other.right}`,
      );
    matches.forEach((rule) => applied.add(rule));
    return matches[0];
  };
  const renamed = (name: string): string | undefined => {
    // Letter case counts only where the table has a name in just the rule's spelling.
    const fits = ({ left }: Rule): boolean =>
      withoutQuotes(left) === withoutQuotes(name) || !exact.has(withoutQuotes(left));
    const own = choose(name, byLeft.get(keyOf(name))?.filter(fits) ?? []);
    if (own) return own.right;
    if (namesIn(name).length > 1) return undefined;
    for (const [pattern, stem] of patternsOf(name, lettersFirst)) {
      const fill = ({ right }: Rule): string => right.replaceAll("*", () => stem);
      const matches = byLeft
        .get(pattern)
        // A footnote such as `* = option` is no pattern.
        ?.filter(({ left, right }) => left !== "*" || right.includes("*"))
        .filter((rule) => stems.has(stem) || !readPart(fill(rule)));
      const rule = choose(name, matches ?? []);
      if (rule) return fill(rule);
    }
    return undefined;
  };

  const known = new Map([...new Set(names)].map((name) => [name, renamed(name)]));
  const elements = entries.flatMap((entry) => {
    const isWhole = known.get(entry.name) !== undefined;
    return (isWhole ? [entry.name] : namesIn(entry.name)).flatMap((written): Element[] => {
      const text = known.get(written);
      if (text === undefined) return [{ ...entry, name: written, written }];
      return namesIn(text).map((name) => ({ ...entry, name, written, isRuled: true }));
    });
  });
  for (const rule of rules)
    if (!applied.has(rule))
      warn(
        `row ${rule.row}: ${ruleText(rule)} changes nothing, since the table has no ${quoted(rule.left)}` +
          (/^\d+$/.test(rule.right)
            ? `; a field of one digit is ${rule.left} = ${rule.right}-${rule.right}`
            : ""),
      );
  return elements;
}
