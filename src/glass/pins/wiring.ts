import { COM_COUNT, SEG_COUNT, STROKES, type Cell } from "../common/glass.js";
import { quoted, rowError, type Warn } from "../common/messages.js";
import { STATIC_GLASS, tooManyComs } from "./duty.js";
import type { PinTable, SegmentPin } from "./pins.js";

/** The text of one cell of the table, and the cell of the chip that it stands for. */
export interface Entry {
  name: string;
  cell: Cell;
  /** The line of the file, from 1. */
  row: number;
}

/** What the user solders. */
export interface Wire {
  /** The pin of the glass, where the table numbers it. */
  pin?: string;
  /** What the table calls the line, where the chip calls it otherwise. */
  printed?: string;
  /** The line of the chip; none for a pin that has no element. */
  line?: string;
}

function rangeError(row: number, axis: string, line: number, count: number): Error {
  return rowError(
    row,
    `${axis}${line} is out of range; the chip has ${axis}0 to ${axis}${count - 1}`,
  );
}

/** From the table's COM numbers to the chip's. */
function comLines({ coms, comPins }: PinTable, warn: Warn): Map<number, number> {
  const shiftOf = (numbers: number[]): number =>
    Number(!numbers.includes(0) && (comPins.length > 0 || numbers.includes(COM_COUNT)));
  const printed = [...coms.keys()];
  if (printed.length > COM_COUNT)
    throw rowError(coms.get(printed[COM_COUNT])!, tooManyComs(printed.length));
  // The column of SEG lines may give the COM pins their lines too.
  const given = printed.flatMap((com) => comPins.find((pin) => pin.com === com)?.chipCom ?? []);
  const numbers = new Set(given).size === printed.length ? given : printed;
  const shift = shiftOf(numbers);
  for (const [n, com] of numbers.entries())
    if (com - shift >= COM_COUNT) throw rangeError(coms.get(printed[n])!, "COM", com, COM_COUNT);
  if (shift === 0 && !numbers.includes(0) && numbers.includes(1))
    warn(
      "the table has no COM0, no COM4 and no COM pins, so its COM1 is taken as the chip's COM1; leave COM0 open",
    );
  return new Map(printed.map((com, n) => [com, numbers[n] - shift]));
}

function checkListedOnce(pins: SegmentPin[], nameOf: (pin: SegmentPin) => string): void {
  const seen = new Set<string>();
  for (const pin of pins) {
    if (seen.has(nameOf(pin))) throw rowError(pin.row, `${nameOf(pin)} is listed twice`);
    seen.add(nameOf(pin));
  }
}

/** Gives each pin that has elements its SEG line: the table's, or else the next from SEG0. */
function segLines(pins: SegmentPin[]): Map<SegmentPin, number> {
  const used = pins.filter(({ cells }) => cells.length > 0);
  if (used.some(({ seg }) => seg !== undefined)) {
    for (const { seg, row, cells } of used) {
      if (seg === undefined)
        throw rowError(row, `${quoted(cells[0].text)} has no SEG number, though other pins have`);
      if (seg >= SEG_COUNT) throw rangeError(row, "SEG", seg, SEG_COUNT);
    }
    checkListedOnce(used, ({ seg }) => `SEG${seg}`);
    return new Map(used.map((pin) => [pin, pin.seg!]));
  }
  checkListedOnce(pins, ({ number }) => `pin ${number}`);
  used.sort((a, b) => a.number! - b.number!);
  if (used.length > SEG_COUNT)
    throw rowError(
      used[SEG_COUNT].row,
      `the glass has ${used.length} segment pins, and the chip only ${SEG_COUNT} SEG lines`,
    );
  return new Map(used.map((pin, seg) => [pin, seg]));
}

function wiresOf(
  table: PinTable,
  segs: Map<SegmentPin, number>,
  coms: Map<number, number>,
): Wire[] {
  const numbered = table.comPins.filter(({ number }) => number !== undefined);
  const comWire = (com: number, pin?: string): Wire => {
    const line = coms.get(com);
    return {
      pin,
      printed: line === com ? undefined : `COM${com}`,
      line: line === undefined ? undefined : `COM${line}`,
    };
  };
  const wires = [
    ...numbered.map(({ com, number }) => comWire(com, number)),
    ...[...coms.keys()]
      .filter((com) => !numbered.some((pin) => pin.com === com))
      .sort()
      .map((com) => comWire(com)),
    ...table.segmentPins
      .filter((pin) => segs.has(pin) || pin.number !== undefined)
      .sort((a, b) => (segs.get(a) ?? 0) - (segs.get(b) ?? 0))
      .map((pin) => ({
        pin: pin.number?.toString(),
        line: segs.has(pin) ? `SEG${segs.get(pin)}` : undefined,
      })),
  ];
  const order = ({ pin }: Wire): number => Number(/\d+/.exec(pin ?? "0")![0]);
  return wires.sort((a, b) => order(a) - order(b));
}

/** Connects the pins of a table to the lines of the chip. */
export function wire(table: PinTable, warn: Warn): { entries: Entry[]; wires: Wire[] } {
  const coms = comLines(table, warn);
  const segs = segLines(table.segmentPins);
  // Released versions read such a table, and programs may lean on that.
  if (coms.size === 1 && segs.size >= STROKES.seven.length)
    warn(`${STATIC_GLASS}, so it will likely show faintly, or show its dark elements too`);
  const entries = [...segs].flatMap(([{ cells }, seg]) =>
    cells.map(({ text, com, row }) => ({ name: text, cell: { seg, com: coms.get(com)! }, row })),
  );
  return { entries: entries.sort((a, b) => a.row - b.row), wires: wiresOf(table, segs, coms) };
}
