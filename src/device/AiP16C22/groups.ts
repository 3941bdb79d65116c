// Marks and fields are painted into our copy of the RAM up to 32 cells at a time.

import type { Driver } from "./driver.js";
import { copyBits } from "./ram.js";

/** Espruino searches its tables at each mention of a native. */
const convolve = E.convolve;

export const enum Word {
  CellsShift = 5,
  Cells = 1 << CellsShift,
  Count = 6,
}

/** Cells of a mark or field that lie in one word. None is in it twice, so their bits add up. */
export interface Group {
  /** Unique among the groups of that word. */
  _name: string;
  _mask: number;
  /** 1 for each lit part of the mark or field, and 0 for each dark one. */
  _parts: ArrayLike<number>;
  /** The first part that has a cell in the group, if that is not part 0. */
  _firstPart?: number;
  /** For each part from there on, its cells in the group, as bits of the word. */
  _weights: Uint32Array | number[];
}

/** @inline */
export function wordOf(cell: number): number {
  return cell >> Word.CellsShift;
}

/** @inline */
export function bitInWord(cell: number): number {
  return 1 << (cell % Word.Cells);
}

/**
 * Lights the cells of a group's lit parts, whose weights `convolve` adds up, and darkens the others.
 * A cell that is in several groups stays lit while any of them lights it.
 * @param index The group's word, plus any multiple of `Word.Count`.
 */
export function paintGroup(this: Driver, group: Group, index: number): void {
  const held = this._held[(index %= Word.Count)];
  let lit = (held[group._name] = convolve(group._weights, group._parts, group._firstPart));
  for (const name in held) lit |= held[name];
  copyBits(this._words, index, group._mask, lit);
}
