// The build replaces each export of a `.table.ts` file with its value.

/** Characters with consecutive codes, after the code of the first. */
type Run = [code: number, characters: string];

const QUESTION_MARK = 0x3f;
const LACKING_IN_A00: Run[] = [
  [0x5c, "\\"],
  [0x7e, "~"],
];

// prettier-ignore
const RUNS_0B: Run[] = [
  [0x10, "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫₌∼²³"], [0x7f, "⌂"],
  [0x80, "ÇüéâäàåçêëèïîìÄÅ"], [0x90, "ÉæÆôöòûùÿÖÜñÑªº¿"],
  [0xa0, "áíóú¢£¥₧ƒ¡ÃãÕõØø"], [0xb0, "˙¨°ˋ´½¼×÷≤≥«»≠√¯"],
  [0xc0, "⌠⌡∞◸↵↑↓→←┌┐└┘·®©"], [0xd0, "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"],
  [0xe0, "βγδεζηθικλμνξπρσ"], [0xf0, "τυχψω▼▶◀𝐑↤𝐅⇥☐━🅂🄿"],
  // Look-alikes, with the micro sign and the ohm sign as escapes.
  [0x60, "‘"], [0xc4, "↲"], [0xcd, "•"], [0xda, "∑"], [0xde, "\u2126"], [0xe0, "ß"], [0xea, "\xb5"],
];

// The katakana at A1 to DF are in Unicode's order and need no table.
// prettier-ignore
const RUNS_A00: Run[] = [
  [0x5c, "¥"], [0x7e, "→←"], [0xe0, "αäβεμσρ"], [0xe8, "√"], [0xeb, "ˣ¢Ⱡñö"],
  [0xf2, "θ∞ΩüΣπ"], [0xfa, "千万円÷"], [0xff, "█"],
  [0xa5, "·"], [0xdf, "°"], [0xe2, "ß"], [0xe4, "\xb5"], [0xed, "£"], [0xf4, "\u2126"], [0xf6, "∑"],
];

// From A1 on this ROM is Latin-1, but for the codes listed here.
// prettier-ignore
const RUNS_A02: Run[] = [
  [0x10, "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"], [0x7f, "⌂"],
  [0x80, "БДЖЗИЙЛПУЦЧШЩЪЫЭ"], [0x90, "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩"],
  [0xa0, "‖"], [0xa8, "ƒ"], [0xac, "ЮЯ"], [0xaf, "‘"], [0xb4, "₧"], [0xb8, "ω"], [0xd8, "Φ"],
  [0x17, "↲"], [0x92, "Г"], [0x94, "∑"], [0x9a, "\u2126"], [0xb5, "μ"], [0xd8, "Ф"],
];
const DISPLACED_IN_A02 = "¨¬\xad¯´¸".split("").map((lost): Run => [QUESTION_MARK, lost]);

function codePointOf(character: string): number {
  const first = character.charCodeAt(0);
  if (character.length == 1) return first;
  return 0x10000 + ((first - 0xd800) << 10) + (character.charCodeAt(1) - 0xdc00);
}

function pack(runs: Run[]): string {
  const pages: Record<string, { lows: string; codes: string }> = {};
  runs.forEach(function (run) {
    run[1].match(/[\ud800-\udbff].|./g)!.forEach(function (character, index) {
      const codePoint = codePointOf(character);
      const page = (pages[codePoint >> 8] = pages[codePoint >> 8] || { lows: "", codes: "" });
      page.lows += String.fromCharCode(codePoint & 0xff);
      page.codes += String.fromCharCode(run[0] + index);
    });
  });
  const entries = Object.keys(pages).map(
    (number) => number + " " + btoa(pages[number].lows + pages[number].codes).replace(/=/g, ""),
  );
  return " " + entries.join(" ");
}

/**
 * Each ROM is a list of ` page base64`, where a page is 256 code points. The bytes are the low
 * bytes of the page's characters, then as many character codes.
 */
export const TABLE_0B = pack(RUNS_0B.concat(LACKING_IN_A00));
export const TABLE_A00 = pack(RUNS_A00);
export const TABLE_A02 = pack(RUNS_A02.concat(DISPLACED_IN_A02, LACKING_IN_A00));
