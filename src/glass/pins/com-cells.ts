// The cells of a printed table that say which pins are COM pins.

import { groupBy } from "../common/group-by.js";
import { findComCell, isFiller, isShortComPin } from "../common/labels.js";
import { quoted, type Warn } from "../common/messages.js";
import { valuesAt, type Block } from "./blocks.js";
import { comCount, type Line, type Value } from "./grid.js";

export function comCellOf(line: Line, { coms }: Block): Value | undefined {
  const cells = valuesAt(line, coms);
  return cells[findComCell(cells.map(({ text }) => text))];
}

/** The cells that have a pin to themselves, each with the COM that heads it. */
function loneCells({ section, coms }: Block): { value: Value; com: number }[] {
  const comOf = new Map(coms.map(({ column, label }) => [column, label!.com!]));
  return section.body
    .map((line) => valuesAt(line, coms))
    .filter(({ length }) => length === 1)
    .map(([value]) => ({ value, com: comOf.get(value.column)! }));
}

/** A diagonal of `C1`, `C2`, …, or of one sign such as `●`, marks the COM pins if it has every COM. */
export function spellOutComPins(blocks: Block[], warn: Warn): void {
  const count = comCount(blocks.flatMap(({ coms }) => coms));
  const diagonals = groupBy(blocks.flatMap(loneCells), ({ value: { text }, com }) =>
    isShortComPin([text], com) ? "C" : /^[\p{S}\p{P}xo]$/iu.test(text) ? text : undefined,
  );
  for (const [sign, cells] of diagonals) {
    if (!sign || count < 2 || new Set(cells.map(({ com }) => com)).size < count) continue;
    if (sign !== "C") warn(`the pins that hold only ${quoted(sign)} are taken as COM pins`);
    for (const { value, com } of cells) Object.assign(value, { text: `COM${com}`, label: { com } });
  }
}

/** What fills the COM pins is the table's own word for an unused cell. */
export function clearFillers(blocks: Block[]): void {
  const lines = blocks.flatMap((block) => block.section.body.map((line) => ({ line, block })));
  const fillers = new Set(
    lines
      .filter(({ line, block }) => comCellOf(line, block))
      .flatMap(({ line, block }) => valuesAt(line, block.coms).map(({ text }) => text))
      .filter(isFiller),
  );
  for (const { line, block } of lines)
    for (const { text, column } of valuesAt(line, block.coms))
      if (fillers.has(text)) line.delete(column);
}
