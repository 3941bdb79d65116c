// The sheet of the manual: each glyph of ST7066U-letters, as the simulator's glass shows it.

import { PNG } from "pngjs";
import { Board, toPNG } from "../../dist/host/sim.js";

const SLOTS = 8;
const PANELS_ACROSS = 2;

/** @param {number} first @param {number} last */
const span = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, n) => String.fromCharCode(first + n)).join("");

const SIGNS = [...("\\~€" + span(0xa1, 0x17f) + span(0x218, 0x21b) + span(0x400, 0x45f) + "Ґґ")];

/** The lit part of a picture, which is far greener than it is blue. @param {PNG} picture */
function glassIn({ width, data }) {
  const lit = Array.from(
    { length: data.length / 4 },
    (_, n) => data[4 * n + 1] - data[4 * n + 2] > 80,
  );
  const [first, last] = [lit.indexOf(true), lit.lastIndexOf(true)];
  const [left, top] = [first % width, Math.floor(first / width)];
  return {
    left,
    top,
    width: (last % width) - left + 1,
    height: Math.floor(last / width) - top + 1,
  };
}

/** A panel has eight glyphs at a time, so the sheet is many pictures side by side. */
export function letterSheet() {
  const panel = { cols: 2 * SLOTS - 1, rows: 1, rom: /** @type {const} */ ("A00") };
  const board = new Board({ wiring: { displays: [{ controller: "ST7066U", ...panel }] } });
  board.run(`var lcd = require("ST7066U").connectI2C(I2C1, ${JSON.stringify(panel)});
    require("ST7066U-letters").use(lcd);`);
  /** @param {string} text As UTF-8, since Latin-1 signs side by side can look like that. */
  const show = (text) =>
    board.run(`lcd.show("${Buffer.from(text).toString("hex").replace(/../g, "\\x$&")}")`).ST7066U;

  const drawn = SIGNS.filter((sign) => show(sign).codes[0][0] < SLOTS);
  const rows = Math.ceil(drawn.length / SLOTS / PANELS_ACROSS);
  const pictures = Array.from({ length: rows * PANELS_ACROSS }, (_, n) =>
    PNG.sync.read(toPNG([show(drawn.slice(n * SLOTS, (n + 1) * SLOTS).join(" "))])),
  );
  const { left, top, width, height } = glassIn(pictures[0]);
  const sheet = new PNG({
    width: PANELS_ACROSS * width,
    height: rows * height,
  });
  pictures.forEach((picture, n) => {
    const [x, y] = [(n % PANELS_ACROSS) * width, Math.floor(n / PANELS_ACROSS) * height];
    PNG.bitblt(picture, sheet, left, top, width, height, x, y);
  });
  return PNG.sync.write(sheet);
}
