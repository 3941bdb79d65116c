// From the app's text to forms, and from code points to a text for the driver.

import { isAccent, joinAccent } from "./accents.js";
import { Unicode, Utf8 } from "./codes.js";
import { FormPart, formOf, type Form } from "./forms.js";
import { countMiss, lcd } from "./state.js";

/** Enough for an alphabet. */
const MOST_RECENT = 48;

/** @inline */
function recentFormOf(codePoint: number): Form | Form[] {
  return (
    lcd.letters[codePoint] ||
    (countMiss() % MOST_RECENT || (lcd.letters = {}), (lcd.letters[codePoint] = formOf(codePoint)))
  );
}

/** @inline */
function continuationsAfter(lead: number): number {
  return lead > Utf8.LeadOfFour - 1 ? 3 : lead > Utf8.LeadOfThree - 1 ? 2 : 1;
}

/** @inline */
function isContinuation(byte: number): boolean {
  return byte >> Utf8.Bits == Utf8.Continuation >> Utf8.Bits;
}

/** As in the driver, a byte that starts no UTF-8 sequence is Latin-1. */
export function toForms(text: unknown): Form[] {
  const bytes = E.toUint8Array("" + text);
  let forms: Form[] = [];
  let last!: number;
  for (let at = 0, codePoint: number | undefined; ;) {
    // Plain ASCII has a loop of its own, since Espruino takes time even over code that it skips.
    while ((codePoint = bytes[at++]) < Unicode.Tilde && codePoint != Unicode.Backslash)
      forms.push((last = codePoint));
    if (!codePoint) return forms;
    if (codePoint > Utf8.LeadOfTwo - 1) {
      let missing = continuationsAfter(codePoint);
      let decoded = codePoint & (Utf8.Payload >> missing);
      let next = at;
      for (; missing && isContinuation(bytes[next]); missing--)
        decoded = (decoded << Utf8.Bits) | (bytes[next++] & Utf8.Payload);
      if (!missing) {
        at = next;
        codePoint = decoded;
      }
    }
    // An accent that joins no letter takes no cell, as a soft hyphen does.
    if (isAccent(codePoint))
      if ((codePoint = joinAccent(last, codePoint))) forms.pop();
      else codePoint = Unicode.SoftHyphen;
    last = codePoint;
    forms = forms.concat(recentFormOf(last));
  }
}

/**
 * A code point as text; of a form, the one that the ROM has. The driver takes any as four bytes of
 * UTF-8, so there is no need for shorter sequences.
 */
export function toBytes(codePoint: Form): string {
  return E.toString(
    (codePoint %= FormPart.IndexUnit) < Unicode.AsciiEnd
      ? codePoint
      : [
          Utf8.LeadOfFour,
          Utf8.Continuation | (codePoint >> (2 * Utf8.Bits)),
          Utf8.Continuation | ((codePoint >> Utf8.Bits) & Utf8.Payload),
          Utf8.Continuation | (codePoint & Utf8.Payload),
        ],
  );
}
