import { fail } from "../../common/check.js";
import { MAY_LACK_ROM } from "../base/parts.js";
import type { Rom } from "../base/types.js";
import { rom0B, romA00, romA02 } from "./roms.js";

type Lookup = (codePoint: number) => number;

export interface Translation {
  rom?: Lookup;
  /** `toCodes` for this display; 0 without a ROM. */
  _toCodes: ((signs: string) => string) | 0;
  /** The codes of the last few signs, since a reading has the same ones every time. */
  _recent: Record<string, string>;
  _misses: number;
}

const MOST_RECENT = 8;

/** Finds what may differ from its code. */
const SIGNS = /[\\~\x80-\xff]+/g;

/** A sequence of UTF-8 is a lead byte and one to three tail bytes. */
const enum Utf8 {
  FirstLead = 0xc2,
  LastLeadOfTwo = 0xdf,
  LastLeadOfThree = 0xef,
  /** A tail byte holds six bits of the code point. A lead holds one fewer for each byte of its tail. */
  TailBits = 6,
  TailMask = 0x3f,
  /** The two bits above those. */
  TailMark = 0b10,
}

/** @inline */
function tailLength(lead: number): number {
  if (lead > Utf8.LastLeadOfThree) return 3;
  if (lead > Utf8.LastLeadOfTwo) return 2;
  return 1;
}

/** @inline */
function isTail(byte: number): boolean {
  return byte >> Utf8.TailBits == Utf8.TailMark;
}

/** Uploads deliver Latin-1, UTF-8 or a mix, so a byte that starts no UTF-8 sequence is Latin-1. */
function learnCodes(lcd: Translation, signs: string): string {
  const bytes = E.toUint8Array(signs);
  let codes = "";
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at++];
    let missing = tailLength(lead);
    let codePoint = lead & (Utf8.TailMask >> missing);
    let next = at;
    for (; missing && lead >= Utf8.FirstLead && isTail(bytes[next]); missing--)
      codePoint = (codePoint << Utf8.TailBits) | (bytes[next++] & Utf8.TailMask);
    if (!missing) at = next;
    codes += E.toString((lcd.rom as Lookup)(missing ? lead : codePoint));
  }
  if (!(++lcd._misses % MOST_RECENT)) lcd._recent = {};
  return (lcd._recent[signs] = codes);
}

/** Apart from `learnCodes`, since Espruino takes time even for code that it passes over. */
function toCodes(this: Translation, signs: string): string {
  return this._recent[signs] || learnCodes(this, signs);
}

/** @inline */
function romNamed(name: Rom): Lookup {
  if (givesOnly("rom", "0B")) return rom0B;
  if (givesOnly("rom", "A00")) return romA00;
  if (givesOnly("rom", "A02")) return romA02;
  return (
    {
      "0B": gives("rom", "0B") && rom0B,
      A00: gives("rom", "A00") && romA00,
      A02: gives("rom", "A02") && romA02,
    }[name] || fail("rom", "0B, A00 or A02", name)
  );
}

/** @inline */
export function setUpTranslation(lcd: Translation, name: Rom | undefined): void {
  if (!MAY_LACK_ROM || name != undefined) {
    lcd.rom = romNamed(name as Rom);
    lcd._toCodes = toCodes.bind(lcd);
  }
}

/** @inline */
export function hasRom(lcd: Translation): unknown {
  return gives("rom") && (!MAY_LACK_ROM || lcd._toCodes);
}

/**
 * With a second argument, `E.toString` gives the UTF-8 of a Unicode string.
 * @inline
 */
export function translate(lcd: Translation, text: string): string {
  return E.toString(text, "").replace(SIGNS, lcd._toCodes as never);
}
