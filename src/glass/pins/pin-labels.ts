import { isComLabel, isUnused, readLabel } from "../common/labels.js";
import { quoted, type Warn } from "../common/messages.js";

/** What a column beside the elements gives: SEG lines, pin numbers, or pins written as `P1`. */
export type Role = "seg" | "pin" | "port";

export interface LabelColumn {
  at: number;
  heading: string;
  role: Role;
}

export const OF_MEMORY = /addr|\bram\b|\bbyte|\bbit\b|\breg|地址/i;
const OF_CHIP = /mcu|cpu|gpio|arduino|port|\bi\.?c\b|chip|driver|\b[a-z]{2,3}\d{2}/i;
const OF_GLASS = /lcd|glass|panel|display/i;

export function portNumber(text: string): number | undefined {
  return /^p\d{1,3}$/i.test(text) ? Number(text.slice(1)) : undefined;
}

/** Goes by most of the texts, so that one mistyped label is found later, as a mistake. */
export function roleOf(heading: string, texts: string[]): Role | undefined {
  const used = texts.filter((text) => !isUnused(text) && !isComLabel(text));
  const labels = used.flatMap((text) => readLabel(text) ?? []);
  const most = (count: number): boolean => count > 0 && 2 * count >= used.length;
  if (most(labels.filter(({ seg }) => seg !== undefined).length)) return "seg";
  if (OF_MEMORY.test(heading) && !/seg/i.test(heading)) return undefined;
  if (most(labels.length)) return /seg/i.test(heading) && !/pin/i.test(heading) ? "seg" : "pin";
  const arePorts = most(used.filter((text) => portNumber(text) !== undefined).length);
  return arePorts && !OF_CHIP.test(heading) ? "port" : undefined;
}

function best(
  columns: LabelColumn[],
  rank: (column: LabelColumn) => number,
  what: string,
  warn: Warn,
): LabelColumn | undefined {
  const [first, second] = [...columns].sort((a, b) => rank(b) - rank(a));
  if (second && rank(second) === rank(first))
    warn(
      `${quoted(first.heading)} is taken for the ${what}, and not ${quoted(second.heading)}; delete the one that is not meant`,
    );
  return first;
}

/** SEG lines are the chip's, and pins are the glass's; the headings tell where there are several. */
export function chooseLabels(
  columns: LabelColumn[],
  warn: Warn,
): { seg?: LabelColumn; pin?: LabelColumn } {
  const side = (heading: string): number =>
    Number(OF_GLASS.test(heading)) - Number(OF_CHIP.test(heading));
  return {
    seg: best(
      columns.filter(({ role }) => role === "seg"),
      ({ heading }) => -side(heading),
      "SEG lines",
      warn,
    ),
    pin: best(
      columns.filter(({ role }) => role !== "seg"),
      ({ heading, role }) =>
        8 * Number(role === "pin") + 2 * side(heading) + Number(/pin|脚/i.test(heading)),
      "glass's pins",
      warn,
    ),
  };
}
