import { InputError } from "../host/errors.js";
import { printable } from "../host/printable.js";
import { raiseDoubts } from "./doubts.js";
import { toGlass } from "./elements.js";
import type { Glass } from "./glass.js";
import { translateNames } from "./makers-names.js";
import type { Warn } from "./messages.js";
import { rename, type Element } from "./renaming.js";
import { readRules, type Rules } from "./rules.js";
import { namesIn, withoutQuotes } from "./spelling.js";
import { summarize } from "./summary.js";
import { findTable } from "./table.js";
import { wire } from "./wiring.js";

export type { Glass } from "./glass.js";
export { toModule as glassModule } from "./module.js";
export { checkIsText } from "./table.js";

export interface GlassTableReading {
  glass: Glass;
  /** Lines of plain text: the fields, bars and marks, and which pin goes to which line. */
  summary: string;
  /** What was guessed or left out, each with the rule that would settle it. */
  warnings: string[];
}

const MOST_WARNINGS = 50;

/** A plain table that makes sense as it is written is never refused for what its names might mean. */
function interpret(
  written: Element[],
  rules: Rules,
  isPlain: boolean,
  warn: Warn,
): [Glass, Element[]] {
  const elements = translateNames(written, isPlain, warn);
  try {
    return [toGlass(elements, rules.fields, warn), elements];
  } catch (error) {
    if (!isPlain || !(error instanceof InputError)) throw error;
    try {
      const glass = toGlass(written, rules.fields, warn);
      warn(
        `names such as A1 and DP1 are left as marks, since as parts of digits they fail in ${error.message}`,
      );
      return [glass, written];
    } catch {
      throw error;
    }
  }
}

/** Reads the text of a glass maker's pin table, and tells what it read. A mistake is an `InputError`. */
export function readGlassTable(text: string): GlassTableReading {
  const heard = new Set<string>();
  const warn = (message: string): void => void heard.add(message);
  const { table, rows } = findTable(text, warn);
  const { entries, wires } = wire(table, warn);
  const names = new Set(entries.flatMap(({ name }) => namesIn(name)).map(withoutQuotes));
  const rules = readRules(rows, new Set(entries.map(({ row }) => row)), names, warn);
  const [glass, elements] = interpret(
    rename(entries, rules.renamings, warn),
    rules,
    table.isPlain ?? false,
    warn,
  );
  raiseDoubts(glass, elements, rules.fields, warn);

  const aliases = new Set(elements.filter(({ isAlias }) => isAlias).map(({ name }) => name));
  const warnings = [...heard].slice(0, MOST_WARNINGS).map(printable);
  if (heard.size > MOST_WARNINGS) warnings.push(`and ${heard.size - MOST_WARNINGS} more warnings`);
  return { glass, summary: summarize(glass, aliases, wires, table.skipped), warnings };
}

export function parseGlass(table: string): Glass {
  return readGlassTable(table).glass;
}
