import { printable } from "../host/printable.js";
import { doubtBars, raiseDoubts } from "./doubts.js";
import type { Glass } from "./glass.js";
import { interpret } from "./interpret.js";
import { rename } from "./renaming.js";
import { readRules } from "./rules.js";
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

/** Reads the text of a glass maker's pin table, and tells what it read. A mistake is an `InputError`. */
export function readGlassTable(text: string): GlassTableReading {
  const heard = new Set<string>();
  const warn = (message: string): void => void heard.add(message);
  const { table, rows } = findTable(text, warn);
  const { entries, wires } = wire(table, warn);
  const rules = readRules(rows, new Set(entries.map(({ row }) => row)), warn);
  const { glass, elements } = interpret(
    rename(entries, rules.renamings, warn),
    rules.fields,
    table.isPlain ?? false,
    warn,
  );
  raiseDoubts(glass, elements, rules.fields, warn);
  if (table.isPlain) doubtBars(elements, warn);

  const aliases = new Set(elements.filter(({ isAlias }) => isAlias).map(({ name }) => name));
  const warnings = [...heard].slice(0, MOST_WARNINGS).map(printable);
  if (heard.size > MOST_WARNINGS) warnings.push(`and ${heard.size - MOST_WARNINGS} more warnings`);
  return { glass, summary: summarize(glass, aliases, wires, table.skipped), warnings };
}

export function parseGlass(table: string): Glass {
  return readGlassTable(table).glass;
}
