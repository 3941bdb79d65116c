import { InputError } from "../host/errors.js";
import { printable } from "../host/printable.js";
import type { Glass } from "./common/glass.js";
import { isSpare, isUnused } from "./common/labels.js";
import { orMistake } from "./common/messages.js";
import { doubtBars, doubtUnits, raiseDoubts } from "./names/doubts.js";
import { interpretPlain, interpretPrinted } from "./names/interpret.js";
import { readRules, type Rule } from "./names/rules.js";
import { dutyError } from "./pins/duty.js";
import { strayError } from "./pins/strays.js";
import { checkIsText, findTable } from "./pins/table.js";
import { wire } from "./pins/wiring.js";
import { summarize } from "./summary.js";

export type { Glass } from "./common/glass.js";
export { toModule as glassModule } from "./module.js";
export { checkIsText };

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

/** Where a step fails, `deeper` may know the cause behind its error. */
function withCause<T>(step: () => T, deeper: () => InputError | undefined): T {
  const result = orMistake(step);
  if (result instanceof InputError) throw deeper() ?? result;
  return result;
}

/** `names` are texts such as `-` that a rule has made the name of an element. */
function read(text: string, names: Set<string>): GlassTableReading {
  const heard = new Set<string>();
  const warn = (message: string): void => void heard.add(message);
  const {
    table,
    rows,
    warnings: guesses,
  } = withCause(
    () => findTable(text, names),
    () => dutyError(text),
  );
  guesses.forEach(warn);
  const { entries, wires } = withCause(
    () => wire(table, warn),
    () => dutyError(text),
  );
  const tableRows = new Set(entries.map(({ row }) => row));
  const rules = readRules(rows, tableRows, warn);
  const claimed = rules.renamings.filter(claimsUnused).map(({ left }) => left);
  if (claimed.length > 0 && names.size === 0) return read(text, new Set(claimed));

  const interpret = table.isPlain ? interpretPlain : interpretPrinted;
  const { glass, elements } = withCause(
    () => interpret(entries, rules, warn),
    () => strayError(table),
  );
  const body = rows.filter(({ number }) => tableRows.has(number));
  raiseDoubts(glass, elements, rules.fields, table.isPlain ? [] : body, warn);
  if (table.isPlain) doubtBars(elements, warn);
  else doubtUnits(entries, elements, warn);

  const aliases = new Set(elements.filter(({ isAlias }) => isAlias).map(({ name }) => name));
  const warnings = [...heard].slice(0, MOST_WARNINGS).map(printable);
  if (heard.size > MOST_WARNINGS) warnings.push(`and ${heard.size - MOST_WARNINGS} more warnings`);
  return { glass, summary: summarize(glass, aliases, wires, table.skipped), warnings };
}

/** Reads the text of a glass maker's pin table, and tells what it read. A mistake is an `InputError`. */
export function readGlassTable(text: string): GlassTableReading {
  checkIsText(text);
  if (!text.trim()) throw new InputError("the table is empty");
  return read(text.replace(/\r\n?/g, "\n"), new Set());
}

export function parseGlass(table: string): Glass {
  return readGlassTable(table).glass;
}
