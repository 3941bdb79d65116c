import { fail } from "../../common/check.js";
import type { Rom } from "../types.js";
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

const MAY_LACK_ROM = omits("rom");

/** Finds what may differ from its code. */
const SIGNS = /[\\~\x80-\xff]+/g;

/** Uploads deliver Latin-1, UTF-8 or a mix, so a byte that starts no UTF-8 sequence is Latin-1. */
function toCodes(this: Translation, signs: string): string {
  let codes = this._recent[signs] || "";
  if (!codes) {
    const bytes = E.toUint8Array(signs);
    for (let at = 0, lead; (lead = bytes[at++]);) {
      let missing = lead > 0xef ? 3 : lead > 0xdf ? 2 : 1;
      let codePoint = lead & (0x3f >> missing);
      let next = at;
      for (; missing && lead > 0xc1 && bytes[next] >> 6 == 2; missing--)
        codePoint = (codePoint << 6) | (bytes[next++] & 0x3f);
      if (!missing) at = next;
      codes += E.toString((this.rom as Lookup)(missing ? lead : codePoint));
    }
    if (!(++this._misses % MOST_RECENT)) this._recent = {};
    this._recent[signs] = codes;
  }
  return codes;
}

/** @inline */
function romNamed(name: Rom): Lookup {
  return givesOnly("rom", "0B")
    ? rom0B
    : givesOnly("rom", "A00")
      ? romA00
      : givesOnly("rom", "A02")
        ? romA02
        : {
            "0B": gives("rom", "0B") && rom0B,
            A00: gives("rom", "A00") && romA00,
            A02: gives("rom", "A02") && romA02,
          }[name] || fail("rom", "0B, A00 or A02", name);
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
