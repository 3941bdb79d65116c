// The rules that would most likely mend a digit whose strokes do not add up.

import { STROKES } from "../common/glass.js";
import { groupBy } from "../common/group-by.js";
import { addRules, quoted } from "../common/messages.js";
import type { Element } from "./renaming.js";
import { isStroke, withoutQuotes, type Part } from "./spelling.js";

export type DigitPart = Element & Part;

/** What the advice for one digit must know of the rest of the table. */
export interface Surroundings {
  /** Advice takes out those that it renames, so that no mark gets two rules. */
  marks: Set<Element>;
  /** Set where digits of 7 and of 14 segments share letters, so that no rule with `*` fits both. */
  isMixed: boolean;
}

/** Makers' letters for `g1 g2 h i j k l m`, as they commonly run. */
const LETTERINGS = ["g m h j k q p n", "g k h i j l m n", "g1 g2 h j k l m n"].map((letters) =>
  letters.split(" "),
);
const STARBURST =
  "14 segments have g1 g2 in the middle, h i j above and k l m below, from the left";

const asMark = ({ written }: Element): string => `${written} = ${withoutQuotes(written)}_`;

function renaming({ written, part, stem }: DigitPart, to: string, isMixed: boolean): string {
  return isMixed ? `${written} = ${stem}${to}` : `*${part.toUpperCase()} = *${to}`;
}

function starburstAdvice(strokes: DigitPart[], { marks, isMixed }: Surroundings): string {
  const [first] = strokes;
  // Letters beyond `m` have been taken for marks.
  const later = [...marks].flatMap((mark) => {
    const part = withoutQuotes(mark.name).replace(first.stem, "").toLowerCase();
    return /^[n-r]$/.test(part) ? [{ ...first, ...mark, part }] : [];
  });
  const byLetter = new Map([...strokes, ...later].map((stroke) => [stroke.part, stroke]));
  const lettering = LETTERINGS.find(
    (letters) =>
      letters.every((letter) => byLetter.has(letter)) &&
      strokes.every(({ part }) => part < "g" || letters.includes(part)),
  );
  const hasSixteen = byLetter.has("o") || byLetter.has("r");
  if (!lettering || hasSixteen || strokes.some(({ isRuled }) => isRuled))
    return `${STARBURST}; give each of the maker's letters that differs a rule`;
  const rules = STROKES.fourteen
    .slice(-lettering.length)
    .flatMap((stroke, n) =>
      stroke === lettering[n] ? [] : renaming(byLetter.get(lettering[n])!, stroke, isMixed),
    );
  return `${STARBURST}; if the drawing agrees, ${addRules(rules)}`;
}

/** The marks on a digit's pins may be its missing strokes. */
function missingAdvice(parts: DigitPart[], missing: string[], { marks }: Surroundings): string {
  const [{ stem }] = parts;
  const segs = new Set(parts.map(({ cell }) => cell.seg));
  const all = [...marks].filter(({ isAlias }) => !isAlias);
  const byName = groupBy(all, ({ written }) => written);
  const isOnce = ({ written }: Element): boolean => byName.get(written)!.length === 1;
  const near = all
    .filter(({ cell, isRuled }) => !isRuled && segs.has(cell.seg))
    .sort((a, b) => Number(b.name.includes(stem)) - Number(a.name.includes(stem)));
  if (near[0]?.name.includes(stem) && !isOnce(near[0]))
    return `${quoted(near[0].written)} stands in several cells, so one of them may be a misprint`;
  const likely = near.filter(isOnce).slice(0, missing.length);
  if (likely.length < missing.length) return "hold the cells of that digit against the drawing";
  likely.forEach((mark) => marks.delete(mark));
  const rules = likely.map(({ written }, n) => `${written} = ${stem}${missing[n]}`);
  return `if the table has another name for it, ${addRules(rules)}`;
}

export function mendingAdvice(parts: DigitPart[], missing: string[], around: Surroundings): string {
  const strokes = parts.filter(isStroke);
  const bar = strokes.find(({ part }) => part === "g");
  const others = strokes.filter((stroke) => stroke !== bar).map(({ part }) => part);
  if (bar && (parts.length === 1 || /^(?:bc|cb)$/.test(others.join(""))))
    return `if ${quoted(bar.written)} is the sign, ${addRules([`${bar.written} = ${bar.field}minus`])}`;
  if (parts.length <= 2)
    return `if ${quoted(parts[0].written)} is a mark, ${addRules(parts.map(asMark))}`;
  const extra = strokes.filter(({ part }) => !STROKES.seven.includes(part));
  if (strokes.length > 8 && extra.length > 1) return starburstAdvice(strokes, around);
  if (missing.length > 0) return missingAdvice(parts, missing, around);
  const [{ written }] = extra;
  return parts.some(({ part }) => part === "dp") || extra.length > 1
    ? `if ${quoted(written)} is a mark, ${addRules(extra.map(asMark))}`
    : `a rule such as ${asMark(extra[0])} makes it a mark; if ${quoted(written)} is the point, ` +
        addRules([renaming(extra[0], "dp", around.isMixed)]);
}
