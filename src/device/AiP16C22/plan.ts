// What is worked out at the first print to a field, so that natives can do the painting.

import { fail, oneOf, REQUIRED } from "../common/check.js";
import { oneIf } from "../common/one-if.js";
import { Ram } from "./chip.js";
import type { Driver } from "./driver.js";
import { FONT, isStarburst, starburstFont, type Font } from "./fonts.js";
import { bitInWord, Word, wordOf, type Group } from "./groups.js";
import { Part, Parts, Strokes, type Layout } from "./layout.js";
import { byteAfter } from "./ram.js";
import type { Digit } from "./types.js";

export interface Plan {
  /** The number of digits. */
  _width: number;
  /** 1 if the field starts with a half digit, else 0. */
  _half: number;
  /** What a negative number starts with: nothing, if the field has a minus of its own. */
  _sign: string;
  /** At each place that has a point, its bit of the layout. */
  _points: number[];
  /** The same for colons. */
  _colons: number[];
  _font: Font;
  _layout: Layout;
  /** The layout again, with a byte for each bit. */
  _parts: Uint8Array;
  /** At the number of their word. A cell that several parts share needs more groups, further on. */
  _groups: Group[];
  /** The byte of RAM after the field's last cell. */
  _end: number;
}

/**
 * The group at this index. If there is none yet, it starts with this part.
 * @inline
 */
function groupAt(plan: Plan, name: string, index: number, part: number, partCount: number): Group {
  return (plan._groups[index] = plan._groups[index] || {
    _name: index + planKey(name),
    _parts: plan._parts,
    _firstPart: part,
    _weights: new Uint32Array(partCount - part),
  });
}

/** @inline */
function addCell(plan: Plan, name: string, cell: number, part: number, partCount: number): void {
  const bit = bitInWord(cell);
  let index = wordOf(cell);
  let group: Group;
  while ((group = groupAt(plan, name, index, part, partCount))._mask & bit) index += Word.Count;
  group._mask |= bit;
  group._weights[part - group._firstPart!] |= bit;
  plan._end = Math.max(plan._end, byteAfter(cell));
}

/**
 * The part that a place's `n`th cell belongs to. A minus and a colon may have several cells.
 * @inline
 */
function partOf(place: number, n: number, strokes: number): number {
  if (!place) return Part.Minus;
  if (n > strokes) return strokes + 1;
  return n;
}

/**
 * The point keeps a field's name apart from those that every object inherits.
 * @inline
 */
export function planKey(name?: string): string {
  return "." + name;
}

/** @param wanted The option `field`. */
export function planField(lcd: Driver, wanted?: string): Plan {
  const fields = lcd._glass.fields || fail("glass", "given, with fields");
  const names = Object.keys(fields);
  // The only field of a glass may have no name.
  const name =
    wanted && (names as unknown) == ""
      ? fail("field", "left out", wanted)
      : names[oneOf("field", wanted, names, names.length > 1 ? REQUIRED : 0)];
  const field = fields[name];
  const sign = field.minus === undefined ? "-" : "";
  const places = [(sign ? [] : [field.minus]) as Digit].concat(field.digits);
  const count = places.length;
  const perPlace = Parts.Few << oneIf(places.some((cells) => cells.length > Parts.Few));
  const plan: Plan = {
    _width: count - 1,
    _half: oneIf(places[1][0] < 0),
    _sign: sign,
    _points: [],
    _colons: [],
    _font: FONT,
    _layout: new (perPlace > Parts.Few ? Uint16Array : Uint8Array)(count),
    _parts: new Uint8Array(perPlace * count),
    _groups: [],
    _end: 0,
  };
  places.forEach(function (cells, place) {
    const strokes = isStarburst(cells) ? Strokes.Starburst : Strokes.Plain;
    const shapes = lcd._glass.font;
    if (strokes > Strokes.Plain)
      plan._font = shapes ? starburstFont(shapes, places, count) : fail("glass.font", "given");
    E.toUint8Array(cells as number[]).forEach(function (cell, n) {
      // A cell of -1 has become 255.
      if (cell < Ram.Cells) {
        const part = partOf(place, n, strokes);
        if (gives("text") ? part >= strokes : part == strokes)
          (gives("text") && part > strokes ? plan._colons : plan._points)[place] = 1 << part;
        const inField = perPlace * place + part;
        addCell(plan, name, cell, inField, perPlace * count);
      }
    });
  });
  // Not before, or an error would leave half a plan for the next print.
  return (lcd._plans[planKey(wanted)] = plan);
}
