import { fail } from "../common/check.js";
import { CHIP } from "./chip.js";
import { translate } from "./roms.js";
import type { Driver } from "./types.js";

/** Finds what may need more than sending. Espruino's patterns cannot end a range at a bracket. */
export const SPECIAL = /[^ -Z^-}]/;

/** Bangle.js and the Linux interpreter have Unicode strings; other builds have only bytes. */
export const isUnicode = E.isUTF8 || (() => false);

export function toBytes(lcd: Driver, value: string | number): string {
  if (value == undefined) fail(CHIP, "value", "text or a number");
  const text = value.toString();
  if (!isUnicode(text)) return text;
  // With a second argument, E.toString gives the stored UTF-8.
  return lcd._rom ? E.toString(text, "") : translate(0, E.toString(text, ""));
}

/** Returns lines of character codes. Only a panel has line ends. */
export function toLines(lcd: Driver, bytes: string): string[] {
  if (!SPECIAL.test(bytes)) return [bytes];
  if (lcd._rom) bytes = translate(lcd._rom, bytes);
  return lcd._cols ? bytes.split("\r").join("").split("\n") : [bytes];
}
