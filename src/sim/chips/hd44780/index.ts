import type { Appearance } from "../common/chip.js";
import type { HD44780Core } from "./core.js";
import { charactersAsText, drawCharacters } from "./picture.js";

export type CharacterContent = Pick<HD44780Core, "lines" | "codes" | "backlight" | "color">;

/** The part of a `Chip` that all character displays share. */
export function characterChip<Model extends HD44780Core>(): Appearance<Model, CharacterContent> {
  return {
    describe: ({ panel }) => [
      `${panel.cols}x${panel.rows}${panel.split ? " split" : ""}`,
      `ROM ${panel.rom}`,
    ],
    report: ({ lines, codes, backlight, color }) => ({
      lines,
      codes,
      backlight,
      ...(color && { color }),
    }),
    isBlank: ({ codes }) => codes.flat().every((code) => code === 0x20),
    graphic: false,
    picture: drawCharacters,
    textPicture: charactersAsText,
  };
}
