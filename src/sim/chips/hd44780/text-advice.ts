// Says why a character of the app's text does not show as it was meant.

import { fromByteString, toByteString } from "../../../host/byte-strings.js";
import { hex } from "../../bus/bytes.js";
import type { Advice, Situation } from "../common/driver.js";
import { characterOf, ROM_NAMES, type RomName } from "./roms.js";

/** A character that may differ from its code. */
interface Sign {
  /** As it reached the driver: one byte of Latin-1, or several of UTF-8. */
  bytes: string;
  character: string;
  codePoint: number;
  followsLetter: boolean;
}

const QUESTION_MARK = 0x3f;
const LETTERS_MODULE = "ST7066U-letters";
const SIGNS =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\\~\x80-\xff]/g;

/** What the letters module has some form for; the kana only on ROM A00. */
const SPELT =
  /[\\~\xa0-\u017f\u0218-\u021b\u02bc\u0400-\u045f\u0490\u0491\u2000-\u202f\u2032-\u203a€\u2211\u2212\u3000]|[\u0300-\u036f]/;
const KANA = /[\u3001\u3002\u300c\u300d\u30a0-\u30fc]|[\u3099-\u309c]/;

/** Programs for other drivers use these two codes of ROM A00. As letters, they start no word. */
const USUAL_CODES: Record<string, string> = { "\xdf": "°", "\xff": "█" };

const quote = (text: string): string => `"${text}"`;
const escaped = (bytes: string): string =>
  quote([...bytes].map((byte) => `\\x${hex(byte.charCodeAt(0))}`).join(""));

function signsIn(value: unknown): Sign[] {
  const text = [value]
    .flat()
    .filter((row) => typeof row === "string")
    .join("\n");
  return [...text.matchAll(SIGNS)].map(({ 0: bytes, index }) => {
    const character = fromByteString(bytes);
    const followsLetter = /[a-z\xc0-\xff]/i.test(text.charAt(index - 1));
    return { bytes, character, codePoint: character.codePointAt(0)!, followsLetter };
  });
}

export const codePointsIn = (value: unknown): number[] => [
  ...new Set(signsIn(value).map(({ codePoint }) => codePoint)),
];

const isSpelt = (character: string, rom: RomName): boolean =>
  SPELT.test(character) || (rom === "A00" && KANA.test(character));

function howToShow(character: string, rom: RomName): string {
  if (character === "█")
    return rom === "A00"
      ? 'write "█"'
      : `ROM ${rom} has no full block, so draw one with createChar, or use the bar of ST7066U-widgets`;
  return isSpelt(character, rom)
    ? `require("${LETTERS_MODULE}").use(lcd) adds it`
    : "leave it out, or draw it with createChar";
}

/** Without a ROM each byte is a code, which is right for `"\xDF"` and wrong for a typed `°`. */
function untranslated({ character, codePoint }: Sign, { isTyped }: Situation): string | undefined {
  if (codePoint < 0x80 || !isTyped(character)) return undefined;
  return (
    `${quote(character)} is sent untranslated, and most displays show something else for it; ` +
    'connect with the option rom: "A00", "A02" or "0B"'
  );
}

function mistranslated(sign: Sign, rom: RomName, situation: Situation): string | undefined {
  const { bytes, character, codePoint } = sign;
  if (bytes.length > 1 && situation.isTyped(bytes))
    return (
      `${quote(bytes)} reaches the board as bytes that also spell ${quote(character)}, and is read as that; ` +
      `write ${escaped(encodeLatin1(bytes[0]))} for ${quote(bytes[0])}`
    );
  const readAs = `${escaped(bytes)} is read as ${quote(character)} because of the option rom`;
  const usual = sign.followsLetter ? undefined : USUAL_CODES[bytes];
  if (usual && !situation.isTyped(character))
    return `${readAs}; ${usual === "°" ? 'write "°"' : howToShow(usual, rom)}`;
  if (situation.romCodes.get(codePoint) !== QUESTION_MARK) return undefined;
  if (situation.addOns.includes(LETTERS_MODULE) && isSpelt(character, rom)) return undefined;
  if (bytes.length > 1 || codePoint < 0x80 || situation.isTyped(character))
    return `ROM ${rom} lacks ${quote(character)}, so it shows as "?"; ${howToShow(character, rom)}`;
  const own = characterOf(rom, codePoint).trim();
  return (
    `${readAs}, and shows as "?"; for the ROM's own sign ${own ? `write ${quote(own)}, or ` : ""}` +
    `call write(0x${hex(codePoint)})` +
    (isSpelt(character, rom) ? `, and for ${quote(character)} use ${LETTERS_MODULE}` : "")
  );
}

const encodeLatin1 = (byte: string): string =>
  String.fromCharCode(0xc0 | (byte.charCodeAt(0) >> 6), 0x80 | (byte.charCodeAt(0) & 0x3f));

/** An escape such as `\u20AC` is one character here, but a board with byte strings keeps only `\xAC`. */
function cutEscapes(value: unknown, { wide, isTyped }: Situation): Advice[] {
  // An interpreter with Unicode strings has made it UTF-8.
  return [...wide, ...codePointsIn(value).filter((code) => code > 0xff)].flatMap((code) => {
    const digits = code.toString(16).padStart(4, "0");
    const escape = [`\\u${digits}`, `\\u${digits.toUpperCase()}`].find(isTyped);
    const character = String.fromCharCode(code);
    const message =
      `most boards keep only the low byte of ${quote(escape!)}; ` +
      `write ${quote(character)}, or ${escaped(toByteString(character))}`;
    return escape ? [{ topic: "escape", message }] : [];
  });
}

export function adviseOnText(value: unknown, situation: Situation): Advice[] {
  const escapes = cutEscapes(value, situation);
  if (escapes.length > 0) return escapes;
  const rom = ROM_NAMES.find((name) => name === situation.connect.options.rom);
  return signsIn(value).flatMap((sign) => {
    const message = rom ? mistranslated(sign, rom, situation) : untranslated(sign, situation);
    return message ? [{ topic: "text", message }] : [];
  });
}
