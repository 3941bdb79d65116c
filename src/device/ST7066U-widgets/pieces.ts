// A widget's text names its pieces, and they get their slots only when it is written. So the text may
// be kept, joined or thrown away like any other.

import { bytesOf } from "../add-ons/cells.js";
import {
  belongsToApp,
  findCell,
  firstCellOf,
  glyphHeight,
  hasNeither,
  Method,
  NOTHING,
  reportNoSlot,
  ROWS,
  slotOfCode,
  SLOTS,
  slotStep,
  type AddOnDisplay,
  type Original,
} from "../add-ons/slots.js";
import { Piece } from "./codes.js";
import { GLYPHS } from "./shapes.table.js";

/** In `GLYPHS`, a stand-in and the rows. */
const ENTRY_LENGTH = 1 + ROWS;

/** How gladly a slot is taken. A glyph that stays in its slot need not be drawn again. */
const enum Rank {
  Taken,
  /** Its glyph shows, but on a screen that `show` is replacing. */
  Leaving = Method.Show,
  Unseen,
  Empty,
}

// These belong to the call at hand. Passing them to every function would cost bytes.
let lcd: AddOnDisplay;
let held: AddOnDisplay["slots"];
let step: number;
/** The characters of the text. */
let wanted: unknown[];
/** `Leaving` if the text replaces the screen, or else `Taken`. */
let rankIfShown: Rank;

/**
 * Shorter than `charCodeAt`.
 * @inline
 */
function byteOf(character: string): number {
  return E.sum(character);
}

/** @inline */
function rowsOf(glyph: string): string {
  return gives("font") ? glyph.substr(1).padEnd(glyphHeight(step)) : glyph.substr(1);
}

function cellShowing(slot: number): number {
  return findCell(lcd, slot);
}

/** Writes a character into each cell that shows a slot. */
function vacate(slot: number, character: string): void {
  for (let cell; (cell = cellShowing(slot)) > 0;) lcd.put(lcd, cell, drawRow(character) as string);
}

/**
 * The text wants a slot if it holds its piece, or its code, which the letters may have put there.
 * @inline
 */
function rankOf(slot: number): Rank {
  return belongsToApp(lcd, slot) || !hasNeither(wanted, held[slot], E.toString(slot))
    ? Rank.Taken
    : cellShowing(slot) < 0
      ? held[slot]
        ? Rank.Unseen
        : Rank.Empty
      : rankIfShown;
}

/**
 * Draws a piece into the best slot, and returns that. Without one, it returns the piece's stand-in.
 * @param slot -1, until one is found.
 */
function draw(piece: string, slot: number): number | string {
  const glyph = GLYPHS.substr((byteOf(piece) % Piece.First) * ENTRY_LENGTH, ENTRY_LENGTH);
  // Apps count their glyphs from 0, so of equal slots the highest wins.
  for (let other = 0, best = Rank.Leaving, rank; other < SLOTS; other += step)
    if ((rank = rankOf(other)) >= best) {
      best = rank;
      slot = other;
    }
  if (slot < 0) {
    reportNoSlot(lcd);
    return glyph[0];
  }
  vacate(slot, " ");
  lcd.put(lcd, firstCellOf(slot), rowsOf(glyph));
  held[slot] = piece;
  return slot;
}

/** This runs for each cell, and Espruino takes time even over code that it skips. So `draw` stands apart. */
function codeOf(piece: string): string {
  const slot = held.indexOf(piece);
  return E.toString(slot < 0 ? draw(piece, slot) : slot);
}

/** What is no text is left for the driver to judge. */
function drawRow(row: unknown): unknown {
  // eslint-disable-next-line no-control-regex
  return row && bytesOf(row).replace(/[\x10-\x19]/g, codeOf);
}

/**
 * A piece moves out of the slot that the app has filled.
 * @inline
 */
function makeWay(n: number): void {
  const slot = slotOfCode(n, step);
  const piece = held[slot] as string;
  // A number is a letter, which its own module moves.
  if (piece && !+piece) {
    held[slot] = NOTHING;
    vacate(slot, piece);
  }
}

/** Stands in front of `print`, `show` and `createChar`. Only the last has `rows`. */
export function write(
  this: AddOnDisplay,
  original: Original,
  method: Method,
  value: unknown,
  rows?: unknown,
): void {
  held = (lcd = this).slots;
  step = slotStep(lcd);
  wanted = ("" + value).split("");
  rankIfShown = method & Method.Show;
  original(
    value && (value as unknown[]).map ? (value as unknown[]).map(drawRow) : drawRow(value),
    rows,
  );
  if (calls("createChar") && method > Method.Show) makeWay(value as number);
}
