// From the app's text to forms, and from code points to a text for the driver.

import { Accent, Unicode, Utf8 } from "./codes.js";
import { FormPart, formOf, joinAccent, type Form } from "./forms.js";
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
function isContinuation(byte: number): boolean {
  return byte >> Utf8.Bits == Utf8.Continuation >> Utf8.Bits;
}

/** As in the driver, a byte that starts no UTF-8 sequence is Latin-1. */
export function toForms(text: unknown): Form[] {
  const bytes = E.toUint8Array("" + text);
  let forms: Form[] = [];
  let last!: number;
  for (let at = 0, codePoint: number | undefined; ;) {
    // This has a loop of its own, since Espruino takes time even over code that it skips.
    while ((codePoint = bytes[at++]) < Unicode.Tilde && codePoint != Unicode.Backslash)
      forms.push((last = codePoint));
    if (!codePoint) return forms;
    if (codePoint > Utf8.LeadOfTwo - 1) {
      let missing = codePoint > Utf8.LeadOfFour - 1 ? 3 : codePoint > Utf8.LeadOfThree - 1 ? 2 : 1;
      let decoded = codePoint & (Utf8.Payload >> missing);
      let next = at;
      for (; missing && isContinuation(bytes[next]); missing--)
        decoded = (decoded << Utf8.Bits) | (bytes[next++] & Utf8.Payload);
      if (!missing) {
        at = next;
        codePoint = decoded;
      }
    }
    if (codePoint > Accent.First - 1 && codePoint < Accent.Last + 1)
      if ((codePoint = joinAccent(last, codePoint))) forms.pop();
      else codePoint = Unicode.SoftHyphen;
    last = codePoint;
    forms = forms.concat(recentFormOf(last));
  }
}

/** The driver takes any code point as four bytes of UTF-8, so there is no need for shorter sequences. */
export function toBytes(codePoint: Form): string {
  return E.toString(
    (codePoint %= FormPart.IndexUnit) < Utf8.Continuation
      ? codePoint
      : [
          Utf8.LeadOfFour,
          Utf8.Continuation | (codePoint >> (2 * Utf8.Bits)),
          Utf8.Continuation | ((codePoint >> Utf8.Bits) & Utf8.Payload),
          Utf8.Continuation | (codePoint & Utf8.Payload),
        ],
  );
}
