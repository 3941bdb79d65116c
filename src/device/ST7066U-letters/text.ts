// From the app's text to forms, and from forms to a text for the driver.

import { Unicode } from "./codes.js";
import { FormPart, formOf, joinAccent, type Form } from "./forms.js";
import { place } from "./slots.js";
import { letters } from "./state.js";

/** Enough for an alphabet. */
const MOST_RECENT = 48;

/** @inline */
function recentFormOf(codePoint: number): Form | Form[] {
  return (
    letters._recent[codePoint] ||
    (++letters._misses % MOST_RECENT || (letters._recent = {}),
    (letters._recent[codePoint] = formOf(codePoint)))
  );
}

/** As in the driver, a byte that starts no UTF-8 sequence is Latin-1. */
export function toForms(text: unknown): Form[] {
  const bytes = E.toUint8Array("" + text);
  let forms: Form[] = [];
  for (let at = 0, last = 0; at < bytes.length;) {
    let codePoint: number | undefined = bytes[at++];
    if (codePoint > 0xc1) {
      let missing = codePoint > 0xef ? 3 : codePoint > 0xdf ? 2 : 1;
      let whole = codePoint & (0x3f >> missing);
      let next = at;
      for (; missing && bytes[next] >> 6 == 2; missing--)
        whole = (whole << 6) | (bytes[next++] & 0x3f);
      if (!missing) {
        at = next;
        codePoint = whole;
      }
      if (codePoint > Unicode.FirstAccent - 1 && codePoint < Unicode.LastAccent + 1)
        if ((codePoint = joinAccent(last, codePoint))) forms.pop();
        else codePoint = Unicode.Invisible;
    }
    last = codePoint;
    forms = forms.concat(
      last < Unicode.Tilde && last != Unicode.Backslash ? last : recentFormOf(last),
    );
  }
  return forms;
}

/**
 * What the driver is to get for a form, whose glyph is drawn if the last `survey` has found room.
 * The driver takes any code point as four bytes of UTF-8, so there is no need for shorter ones.
 */
export function toBytes(form: Form): number | number[] {
  const codePoint = place(form) & FormPart.CodePoint;
  return codePoint < 0x80
    ? codePoint
    : [0xf0, 0x80 | (codePoint >> 12), 0x80 | ((codePoint >> 6) & 0x3f), 0x80 | (codePoint & 0x3f)];
}
