import { characterApp, PANEL } from "./characters.js";

export const ROMS = ["A00", "A02", "0B"];

export const span = (first, last) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, n) => first + n));

/** All that must show as itself or as a twin. */
export const COVERED = [
  span(0xa1, 0xac) + span(0xae, 0x17f) + "ȘșȚț",
  span(0x410, 0x44f) + "ЁёЄєІіЇїҐґ",
  "€\\~",
].join("");

/** Each character, and then the one in a ROM that has its shape. */
const TWINS = new Map(
  "АA ВB ЕE КK МM НH ОO РP СC ТT ХX ІI аa еe оo рp сc уy хx іi ГΓ ПΠ ФΦ ЁË ёë ЇÏ їï ĐÐ \xb5μ ßβ ØΦ £Ⱡ ·･"
    .split(" ")
    .map((pair) => [...pair]),
);

export const looksLike = (shown, wanted) => shown === wanted || shown === TWINS.get(wanted);

/** A string literal of the text's UTF-8, which every route delivers unchanged. */
export const utf8 = (text) => `"${Buffer.from(text).toString("hex").replace(/../g, "\\x$&")}"`;

/** The arguments of `start` for a display `lcd` with letters, by default a 16x2 with ROM A00. */
export function lettersApp(options = {}, { connection = "backpack", before = "" } = {}) {
  const [app, boardOptions] = characterApp(connection, { ...PANEL, rom: "A00", ...options });
  return [`${app} ${before}; require("ST7066U-letters").use(lcd);`, boardOptions];
}

export const displayOf = (board) => board.activeDisplays[0];
export const textAfter = (board, code) => displayOf(board.run(code)).text;
