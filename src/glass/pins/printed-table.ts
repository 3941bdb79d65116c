// A printed table is in the glass's terms, in whatever layout its maker chose.

import { isCom } from "../common/labels.js";
import { quoted, rowError, type Warn } from "../common/messages.js";
import { blocksOf, valuesAt, type Block } from "./blocks.js";
import { clearFillers, comCellOf, spellOutComPins } from "./com-cells.js";
import type { Grid, Line, Value } from "./grid.js";
import { chooseLabels, portNumber, type LabelColumn } from "./pin-labels.js";
import type { ComPin, PinTable, SegmentPin } from "./pins.js";

interface Labels {
  seg?: LabelColumn;
  pin?: LabelColumn;
}

const valueIn = (line: Line, column?: LabelColumn): Value | undefined =>
  column && line.get(column.at);

/** The labels that count in each block. One block may show what the bare numbers of all mean. */
function labelsOf(blocks: Block[], warn: Warn): Labels[] {
  const chosen = blocks.map(({ labels }) => chooseLabels(labels, warn));
  // Pins count from 1.
  if (blocks.some((block, n) => hasBareZero(block, chosen[n].pin)))
    return chosen.map((labels) => (labels.seg ? labels : { seg: labels.pin }));
  const heading = chosen.find(({ seg, pin }, n) => seg && !pin && numbersComPins(blocks[n], seg))
    ?.seg?.heading;
  if (heading === undefined) return chosen;
  // A corner such as `COM\SEG` only names the two axes.
  if (/com/i.test(heading)) return chosen.map(({ seg, pin }) => ({ pin: pin ?? seg }));
  warn(
    `the numbers under ${quoted(heading)} are taken as SEG lines, though the COM pins have them too; ` +
      "if they are the glass's pins, head them PIN",
  );
  return chosen;
}

function numbersComPins(block: Block, column: LabelColumn): boolean {
  return block.section.body.some(
    (line) => comCellOf(line, block) && /^\d+$/.test(valueIn(line, column)?.text ?? ""),
  );
}

function hasBareZero({ section, coms }: Block, pin?: LabelColumn): boolean {
  if (!pin || /pin/i.test(pin.heading)) return false;
  const numbered = section.body.filter((line) => valueIn(line, pin)?.label?.number !== undefined);
  return (
    numbered.some((line) => valueIn(line, pin)!.label!.number === 0) &&
    !numbered.some((line) => valuesAt(line, coms).some(isCom))
  );
}

/** The pin's number and its SEG line; nothing if the label that counts is not one. */
function placeOf(line: Line, { seg, pin }: Labels): Pick<SegmentPin, "number" | "seg"> | undefined {
  const [ofSeg, ofPin] = [valueIn(line, seg), valueIn(line, pin)];
  const number = isCom(ofPin) ? undefined : (ofPin?.label?.number ?? portNumber(ofPin?.text ?? ""));
  if (!seg) return number === undefined ? undefined : { number };
  const label = isCom(ofSeg) ? undefined : ofSeg?.label;
  if (label?.seg !== undefined) return { seg: label.seg, number: number ?? label.number };
  return label && { seg: label.number, number };
}

/** Where the COM pins count otherwise than the header does, their columns tell which is which. */
function countsOtherwise(block: Block, warn: Warn): boolean {
  const said = block.section.body.flatMap((line) => comCellOf(line, block) ?? []).filter(isCom);
  const headed = new Set(block.coms.map(({ label }) => label!.com));
  const stray = said.find(({ label }) => !headed.has(label!.com));
  if (!stray) return false;
  const isDiagonal = new Set(said.map(({ column }) => column)).size === headed.size;
  warn(
    `row ${stray.row}: the header has no ${stray.text}, so ` +
      (isDiagonal
        ? "each COM pin is taken for the COM that heads its cell"
        : "its pin is left open"),
  );
  return isDiagonal;
}

function comPinOf(line: Line, block: Block, labels: Labels, byColumn: boolean): ComPin | undefined {
  const [ofSeg, ofPin] = [valueIn(line, labels.seg), valueIn(line, labels.pin)];
  const isEmpty = valuesAt(line, block.coms).length === 0;
  const said = isEmpty ? [ofPin, ofSeg].find(isCom) : comCellOf(line, block);
  if (!said) return undefined;
  const head = block.coms.find(({ column }) => column === said.column);
  const { com } = (head && (byColumn || !isCom(said)) ? head : said).label!;
  const number = [ofPin, isCom(ofSeg) ? ofSeg : undefined, said]
    .map((value) => value?.label?.number ?? /^\d[\d\s,/&]*$|^p\d+$/i.exec(value?.text ?? "")?.[0])
    .find((found) => found !== undefined);
  // The heading of a table with one COM looks like a COM pin.
  if (number === undefined && [ofSeg, ofPin].some((value) => value && !value.label))
    return undefined;
  return {
    number: number?.toString(),
    com: com!,
    chipCom: isEmpty ? undefined : ofSeg?.label?.com,
  };
}

/** COM pins that the header numbers: as `10 - COM1`, or in a line of their own next to it. */
function comPinsOfHeader({ section, coms }: Block, labels: Labels): [ComPin[], Line?] {
  if (!section.header) return [[]];
  const numbers = [section.above.at(-1), section.body[0]].find(
    (line) =>
      line && !placeOf(line, labels) && coms.every(({ column }) => line.get(column)?.label?.number),
  );
  const pins = coms.flatMap(({ column, label }) => {
    const number = label!.number ?? numbers?.get(column)!.label!.number;
    return number === undefined ? [] : [{ number: String(number), com: label!.com! }];
  });
  return [pins, numbers];
}

function readBlock(block: Block, labels: Labels, table: PinTable, warn: Warn): void {
  const { section, coms } = block;
  const [headerPins, numbers] = comPinsOfHeader(block, labels);
  table.comPins.push(...headerPins);
  const comOf = new Map(coms.map(({ column, label }) => [column, label!.com!]));
  for (const { label, row } of coms)
    if (!table.coms.has(label!.com!)) table.coms.set(label!.com!, row);

  const byColumn = countsOtherwise(block, warn);
  const lines = section.body.filter((line) => line !== numbers);
  const first = lines.findIndex((line) => placeOf(line, labels));
  const last = lines.findLastIndex((line) => placeOf(line, labels));
  for (const [n, line] of lines.entries()) {
    const values = valuesAt(line, coms);
    const comPin = comPinOf(line, block, labels, byColumn);
    const place = placeOf(line, labels);
    const label = valueIn(line, labels.seg ?? labels.pin);
    if (comPin) table.comPins.push(comPin);
    else if (place) {
      const cells = values.map(({ text, column, row }) => ({ text, com: comOf.get(column)!, row }));
      table.segmentPins.push({ ...place, row: label!.row, cells });
    } else if (values.length > 0 && (section.header || n > first)) {
      // A second heading or a note lies outside the run of pins, and does not begin as a pin does.
      const isOutside = n < first || n > last + 1 || (n > last && label !== undefined);
      const isPin =
        /^(-|s|seg)?\s*\d/i.test(label?.text ?? "") ||
        values.some(({ text }) => /^\D?\d+[a-g]$/i.test(text));
      if (isPin || !isOutside)
        throw rowError(
          (label ?? values[0]).row,
          label
            ? `${quoted(label.text)} is not a ${labels.seg ? "SEG" : "pin"} number`
            : `${quoted(values[0].text)} has no ${labels.seg ? "SEG" : "pin"} number`,
        );
      warn(`row ${values[0].row}: ${quoted(values[0].text)} belongs to no pin, and is left out`);
    }
  }
}

export function readPrintedTable(grid: Grid, warn: Warn): PinTable {
  const table: PinTable = {
    segmentPins: [],
    comPins: [],
    coms: new Map(),
    skipped: [],
    strays: [],
  };
  const blocks = blocksOf(grid, table);
  spellOutComPins(blocks, warn);
  clearFillers(blocks);
  for (const [n, labels] of labelsOf(blocks, warn).entries()) {
    const block = blocks[n];
    const { body } = block.section;
    if (!labels.seg && !labels.pin && body.some((line) => valuesAt(line, block.coms).length > 0))
      throw rowError(
        block.coms[0].row,
        `the pins have no numbers; add a ${grid.isTurned ? "row" : "column"} headed PIN or SEG`,
      );
    readBlock(block, labels, table, warn);
    for (const column of block.labels) {
      if (column === labels.seg || column === labels.pin || !column.heading) continue;
      table.skipped.push(column.heading);
      if (!labels.seg && column.role === "pin")
        warn(
          `the numbers of ${quoted(column.heading)} are not read; if they are the chip's SEG lines, head them SEG`,
        );
    }
  }
  return table;
}
