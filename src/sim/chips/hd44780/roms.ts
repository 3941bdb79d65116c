export const ROM_NAMES = ["0B", "A00", "A02"] as const;
export type RomName = (typeof ROM_NAMES)[number];

const span = (first: number, last: number): string =>
  String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, n) => first + n));

const blanks = (count: number): string => " ".repeat(count);

/** The characters from code 10 hex on, sixteen to a string where they are irregular. */
const ROMS: Record<RomName, string[]> = {
  "0B": [
    "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫₌∼²³",
    span(0x20, 0x7e) + "⌂",
    "ÇüéâäàåçêëèïîìÄÅ",
    "ÉæÆôöòûùÿÖÜñÑªº¿",
    "áíóú¢£¥₧ƒ¡ÃãÕõØø",
    "˙¨°ˋ´½¼×÷≤≥«»≠√¯",
    "⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
    "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
    "βγδεζηθικλμνξπρσ",
    "τυχψω▼▶◀𝐑↤𝐅⇥☐━🅂🄿",
  ],
  A00: [
    blanks(16),
    span(0x20, 0x5b) + "¥" + span(0x5d, 0x7d) + "→←",
    // The voicing mark at DF serves as the degree sign, and is read as one.
    blanks(33) + span(0xff61, 0xff9e) + "°",
    "αäβεμσρg√¹jˣ¢Ⱡñö",
    "pqθ∞ΩüΣπxy千万円÷ █",
  ],
  A02: [
    "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼",
    span(0x20, 0x7e) + "⌂",
    "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
    "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩",
    "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
    "°±²³₧µ¶·ω¹º»¼½¾¿",
    span(0xc0, 0xd7) + "Φ" + span(0xd9, 0xff),
  ],
};

const CHARACTERS = new Map(ROM_NAMES.map((name) => [name, [...ROMS[name].join("")]]));

/** Codes 0 to 15 show the user's glyphs, and come back as "\0" to "\7". */
export function characterOf(rom: RomName, code: number): string {
  return code < 0x10 ? String.fromCharCode(code & 7) : CHARACTERS.get(rom)![code - 0x10];
}
