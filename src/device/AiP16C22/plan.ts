// What is worked out at the first print to a field, so that natives can do the painting.

import { fail, oneOf, REQUIRED } from "../common/check.js";
import { Ram } from "./chip.js";
import type { Driver } from "./driver.js";
import { FONT, isStarburst, starburstFont, type Font } from "./fonts.js";
import { Punctuation, Shape, Strokes, type Layout } from "./layout.js";
import { bitInWord, Word, wordOf } from "./ram.js";
import type { Digit } from "./types.js";

/** Cells of a field that lie in one word of RAM. None is in it twice, so their bits add up. */
export interface Group {
  _mask: number;
  /** The first part that has a cell in the group. */
  _firstPart: number;
  /** For each part from there on, its cells in the group, as bits of the word. */
  _weights: Uint32Array;
}

export interface Plan {
  /** After the index of a group, this names the group as a holder of cells. */
  _key: string;
  /** The number of digits. */
  _width: number;
  /** 1 if the field starts with a half digit, else 0. */
  _half: number;
  /** What a negative number starts with: nothing, if the field has a minus of its own. */
  _sign: string;
  /** For each kind of `Punctuation`, a 1 at each place that has it. */
  _punctuation: number[][];
  _layout: Layout;
  _font: Font;
  /** The layout's memory, in the pieces that the font takes. */
  _codes: Layout | ArrayBufferLike;
  /** 1 for each lit part and 0 for each dark one, `Shape.Bits` of them for a place. */
  _parts: Uint8Array;
  /** At the number of their word. A cell that several parts share needs more groups, further on. */
  _groups: Group[];
}

/**
 * The group at this index. If there is none yet, it starts with this part.
 * @inline
 */
function groupAt(groups: Group[], index: number, part: number, partCount: number): Group {
  return (groups[index] = groups[index] || {
    _firstPart: part,
    _weights: new Uint32Array(partCount - part),
  });
}

/** @inline */
function addCell(groups: Group[], cell: number, part: number, partCount: number): void {
  const bit = bitInWord(cell);
  let index = wordOf(cell);
  let group: Group;
  while ((group = groupAt(groups, index, part, partCount))._mask & bit) index += Word.Count;
  group._mask |= bit;
  group._weights[part - group._firstPart] |= bit;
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
  if (wanted && "" + names == "") fail("field", "left out", wanted);
  const name = names[oneOf("field", wanted, names, names.length > 1 ? REQUIRED : 0)];
  const field = fields[name];
  const sign = field.minus === undefined ? "-" : "";
  const places = [(sign ? [] : [field.minus]) as Digit].concat(field.digits);
  const count = places.length;
  const layout = new Uint16Array(count);
  const plan: Plan = (lcd._plans[planKey(wanted)] = {
    _key: planKey(name),
    _width: count - 1,
    _half: +(places[1][0] < 0),
    _sign: sign,
    _punctuation: [[], []],
    _layout: layout,
    _font: FONT,
    _codes: layout.buffer,
    _parts: new Uint8Array(Shape.Bits * count),
    _groups: [],
  });
  places.forEach(function (cells, place) {
    let strokes = Strokes.Plain;
    if (isStarburst(cells)) {
      const shapes = lcd._glass.font || fail("glass.font", "given");
      strokes = Strokes.Starburst;
      plan._codes = layout;
      plan._font = starburstFont(shapes, places);
    }
    E.toUint8Array(cells as number[]).forEach(function (cell, n) {
      // A cell of -1 has become 255.
      if (cell < Ram.Cells) {
        const kind = n > strokes ? Punctuation.Colon : Punctuation.Point;
        const part = Shape.Bits * place + (place && n < strokes ? n : Shape.PointBit + kind);
        if (n >= strokes) plan._punctuation[kind][place] = 1;
        addCell(plan._groups, cell, part, Shape.Bits * count);
      }
    });
  });
  return plan;
}
