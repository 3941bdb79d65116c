// Says why a display has no room for another glyph.

import type { Advice, Call, Situation } from "../common/driver.js";
import { drawerOf } from "./letters.js";

const SLOTS = 8;

/** With the 5x10 font, a glyph takes the memory of two. */
const stepOf = ({ options }: Call): number => (Number(options.font) === 10 ? 2 : 1);

const describeSlots = (connect: Call): string =>
  stepOf(connect) === 1
    ? "the chip has 8 slots for glyphs, 0 to 7"
    : "with the 5x10 font the chip has 4 slots for glyphs: 0, 2, 4 and 6";

const REUSE = "reuse one whose glyph is no longer on the screen";

export function explainSlot({ n }: Call, connect: Call): string | undefined {
  return Number(n) >= SLOTS ? `${describeSlots(connect)}, so ${REUSE}` : undefined;
}

/** Two numbers may name the same slot. */
export function adviseOnSlot({ n }: Call, { connect, earlier }: Situation): Advice[] {
  const slotOf = (number: unknown): number => Number(number) & (SLOTS - stepOf(connect));
  const other = earlier.find(
    (call) => Number(call.n) !== Number(n) && slotOf(call.n) === slotOf(n),
  );
  if (!other) return [];
  const message = `createChar(${n}) replaces the glyph ${other.n}, since ${describeSlots(connect)}`;
  return [{ topic: "slot", message }];
}

/** `firstRows` has the first byte of each slot. */
export function describeFullSlots(firstRows: number[], connect: Call): string {
  const drawers = firstRows.filter((_, slot) => slot % stepOf(connect) === 0).map(drawerOf);
  const shares = [...new Set(drawers)]
    .sort()
    .map((drawer) => `${drawers.filter((each) => each === drawer).length} by ${drawer}`);
  return (
    `all ${drawers.length} glyph slots are in use (${shares.join(", ")}), so a letter or a piece of ` +
    "a widget shows as a plain character; show fewer different ones at once, or define fewer with createChar"
  );
}
