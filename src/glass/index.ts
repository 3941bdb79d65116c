import { printable } from "../host/printable.js";
import type { Glass } from "./common/glass.js";
import { isSpare, isUnused } from "./common/labels.js";
import { doubtBars, doubtDash, doubtUnits, raiseDoubts } from "./names/doubts.js";
import { interpretPlain, interpretPrinted } from "./names/interpret.js";
import { readRules, type Rule } from "./names/rules.js";
import { findTable } from "./pins/table.js";
import { wire } from "./pins/wiring.js";
import { summarize } from "./summary.js";

export type { Glass } from "./common/glass.js";
export { toModule as glassModule } from "./module.js";
export { checkIsText } from "./pins/table.js";

export interface GlassTableReading {
  glass: Glass;
  /** Lines of plain text: the fields, bars and marks, and which pin goes to which line. */
  summary: string;
  /** What was guessed or left out, each with the rule that would settle it. */
  warnings: string[];
}

const MOST_WARNINGS = 50;

/** As in `- = minus`, but not in the legend `NC = not connected`. */
const claimsUnused = ({ left, right }: Rule): boolean => isUnused(left) && !isSpare(right);

/** `names` are texts such as `-` that a rule has made the name of an element. */
function read(text: string, names: Set<string>): GlassTableReading {
  const heard = new Set<string>();
  const warn = (message: string): void => void heard.add(message);
  const { table, rows } = findTable(text, names, warn);
  const { entries, wires } = wire(table, warn);
  const tableRows = new Set(entries.map(({ row }) => row));
  const rules = readRules(rows, tableRows, warn);
  const claimed = rules.renamings.filter(claimsUnused).map(({ left }) => left);
  if (claimed.length > 0 && names.size === 0) return read(text, new Set(claimed));

  const interpret = table.isPlain ? interpretPlain : interpretPrinted;
  const { glass, elements } = interpret(entries, rules, warn);
  raiseDoubts(glass, elements, rules.fields, warn);
  if (table.isPlain) doubtBars(elements, warn);
  else {
    const body = rows.filter(({ number }) => tableRows.has(number));
    doubtUnits(entries, elements, warn);
    doubtDash(glass, body, warn);
  }

  const aliases = new Set(elements.filter(({ isAlias }) => isAlias).map(({ name }) => name));
  const warnings = [...heard].slice(0, MOST_WARNINGS).map(printable);
  if (heard.size > MOST_WARNINGS) warnings.push(`and ${heard.size - MOST_WARNINGS} more warnings`);
  return { glass, summary: summarize(glass, aliases, wires, table.skipped), warnings };
}

/** Reads the text of a glass maker's pin table, and tells what it read. A mistake is an `InputError`. */
export function readGlassTable(text: string): GlassTableReading {
  return read(text, new Set());
}

export function parseGlass(table: string): Glass {
  return readGlassTable(table).glass;
}
