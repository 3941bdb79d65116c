// Reads widgets off the glass, by their dots.

import { characterApp, PANEL } from "./characters.js";
import { displayOf } from "./letters.js";

/** The arguments of `start` for a display `lcd` with these add-ons, by default a 16x2 without `rom`. */
export function widgetsApp(options = {}, { connection = "backpack", addOns = ["widgets"] } = {}) {
  const [app, boardOptions] = characterApp(connection, { ...PANEL, ...options });
  const uses = addOns.map((name) => `require("ST7066U-${name}").use(lcd);`);
  return [app + uses.join(""), boardOptions];
}

const eight = (dots) => Array(8).fill(dots).join();

/** A sign for each glyph of the widgets. A digit is a bar that is so many columns wide. */
const SIGNS = new Map([
  [eight(0b10000), "1"],
  [eight(0b11000), "2"],
  [eight(0b11100), "3"],
  [eight(0b11110), "4"],
  [eight(0b11111), "█"],
  ["31,31,31,0,0,0,0,0", "▀"],
  ["0,0,0,0,0,31,31,31", "▄"],
  ["31,31,31,0,0,31,31,31", "≡"],
  ["0,0,0,0,14,14,14,0", "•"],
  ["6,9,9,6,0,0,0,0", "°"],
]);

/** The rows of the glass, without the spaces at their ends. */
export function glassOf(board) {
  const display = displayOf(board);
  const read = (code, sign) =>
    (code < 8 && SIGNS.get(display.glyph(code).slice(0, 8).join())) || sign;
  return display.lines.map((line, y) =>
    [...line]
      .map((sign, x) => read(display.codes[y][x], sign))
      .join("")
      .replace(/ +$/, ""),
  );
}

export const glassAfter = (board, code) => glassOf(board.run(code));

/** How `glassOf` reads a bar of so many columns. */
export const barOf = (columns) => "█".repeat(columns / 5) + (columns % 5 || "");
