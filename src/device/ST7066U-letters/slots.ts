// Which letter each of the chip's slots holds. What the screen shows is read from the driver's copy of
// RAM, and a slot is recorded only once it is drawn, so a bus error leaves nothing to undo.

import { Cell } from "../ST7066U/chip.js";
import { FormPart, type Form } from "./forms.js";
import { glyphAt, isForeign } from "./glyphs.js";
import { PLAIN } from "./packed.table.js";
import { held, lcd, letters } from "./state.js";

const SLOTS = 8;

/** The slots that the call at hand may take, the best last. */
let free: number[];

/** The first cell that shows a slot, or -1. */
function cellOf(slot: number): number {
  return E.toString(lcd.ram).indexOf(E.toString(slot), Cell.LineOne);
}

/** Takes a form out of its slot. Its cells get the slot `next`, or else the plain letter. */
function vacate(slot: number, next: number): void {
  for (let cell; (cell = cellOf(slot)) > 0;)
    lcd.put(lcd, cell, next < SLOTS ? E.toString(next) : PLAIN[next >> FormPart.IndexShift]);
  held[slot] = null;
}

/** The slot of a form that has a glyph, which is drawn if need be. Failing that, the form. */
export function place(form: Form): number {
  let slot = held.indexOf(form);
  if (slot < 0 && form > FormPart.CodePoint && free.length) {
    vacate((slot = free.pop() as number), held[slot] as Form);
    lcd.put(lcd, Cell.Cgram + 8 * slot, glyphAt(form >> FormPart.IndexShift));
    held[slot] = form;
  }
  return slot < 0 ? form : slot;
}

/**
 * Finds the free slots, and moves letters out of those that have become the app's. Apps count their
 * glyphs from 0, so letters start at the other end.
 * @param wanted These keep their slots.
 * @param replacing Whether the text replaces the screen, whose letters then give way.
 */
export function survey(wanted: Form[], replacing?: unknown): void {
  free = [];
  for (let slot = 0, form; slot < SLOTS; slot += letters._step) {
    form = held[slot] as Form;
    if (lcd.ram[slot] || isForeign(E.toString(lcd.ram).substr(Cell.Cgram + 8 * slot, 8))) {
      if (form > 0) held[slot] = -form;
    } else if (wanted.indexOf(form) < 0)
      if (cellOf(slot) < 0) free.push(slot);
      else if (replacing && form) free.unshift(slot);
  }
  for (let slot = SLOTS; slot--;)
    if ((held[slot] as Form) < 0) vacate(slot, place(-(held[slot] as Form)));
}
