// Gives letters their slots.

import {
  belongsToApp,
  findCell,
  firstCellOf,
  hasNeither,
  NOTHING,
  reportNoSlot,
  SLOTS,
} from "../add-ons/slots.js";
import { hasGlyph, indexIn, type Form } from "./forms.js";
import { glyphAt } from "./glyphs.js";
import { PLAIN } from "./packed.table.js";
import { held, lcd, step } from "./state.js";

/** The slots that the call at hand may take, the best last. */
let free: number[];

/** The first cell that shows the glyph in a slot. It is above 0 only if there is one. */
function cellShowing(slot: number): number {
  return held[slot] && findCell(lcd, slot);
}

/**
 * Empties a slot. The cells that show it get `next`: another slot, or the plain letter of a form.
 * For a widget's piece that is a space.
 */
function vacate(slot: number, next: number): void {
  for (let cell; (cell = cellShowing(slot)) > 0;)
    lcd.put(lcd, cell, next < SLOTS ? E.toString(next) : PLAIN[indexIn(next)]);
  held[slot] = NOTHING;
}

/** The slot of a form that has a glyph, which is drawn if need be. Failing that, the form. */
export function place(form: Form): number {
  let slot = held.indexOf(form);
  if (slot < 0 && hasGlyph(form))
    if (free.length) {
      slot = free.pop() as number;
      vacate(slot, held[slot]);
      lcd.put(lcd, firstCellOf(slot), glyphAt(indexIn(form)));
      held[slot] = form;
    } else reportNoSlot(lcd);
  return slot < 0 ? form : slot;
}

/**
 * Finds the free slots, and moves letters out of those that have become the app's. Apps count their
 * glyphs from 0, so letters start at the other end.
 * @param wanted These forms keep their slots. So does a slot whose code is among them.
 * @param replacing Whether the text replaces the screen, whose glyphs then give way.
 */
export function survey(wanted: Form[], replacing?: unknown): void {
  let slot = 0;
  free = [];
  for (let form; slot < SLOTS; slot += step) {
    form = held[slot];
    if (belongsToApp(lcd, slot)) {
      if (hasGlyph(form)) held[slot] = -form;
    } else if (!form || hasNeither(wanted, form, slot))
      if (cellShowing(slot) > 0) {
        if (replacing) free.unshift(slot);
      } else free.push(slot);
  }
  // Only now that all free slots are known can a letter move. `slot` counts back down.
  if (calls("createChar") || calls("write"))
    while (slot--) if (held[slot] < 0) vacate(slot, place(-held[slot]));
}
