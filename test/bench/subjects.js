import { minify } from "terser";
import { glassModule, parseGlass } from "../../dist/host/sim.js";
import { readProjectFile, readReference, readStockModule } from "../support/files.js";

export const hasStock = Boolean(process.env.ESPRUINO_DOCS);
const GLASS_TABLE = readProjectFile("examples/weather/glass.csv");

/** The source of each module by name. Espruino's site serves the stock ones minified too. */
export const MODULES = { glass: glassModule(parseGlass(GLASS_TABLE)) };
for (const name of ["lcd", "ST7548", "AiP16C22", "ST7066U"])
  MODULES[name] = readProjectFile(`dist/${name}.min.js`);
for (const name of hasStock ? ["HD44780", "SSD1306"] : [])
  MODULES[name] = (
    await minify(readStockModule(`devices/${name}.js`), {
      ecma: 5,
      toplevel: true,
      compress: false,
    })
  ).code;
if (process.env.LCD_REFERENCE)
  MODULES.hygrometer = glassModule(parseGlass(readReference("glasses/thermo-hygrometer.csv")));

const PANEL = '{ cols: 16, rows: 2, rom: "0B" }';
const PINS = "D1, D2, D28, D29, D30, D31";

/** Each leaves its display in `d`. */
export const CONNECT = {
  graphics: 'var d = require("ST7548").connect(I2C1);',
  stockGraphics: 'var d = require("SSD1306").connect(I2C1, undefined, { width: 98, height: 64 });',
  segments: 'var d = require("AiP16C22").connect(I2C1, { glass: require("glass") });',
  pins: `var d = require("ST7066U").connect(${PINS});`,
  panelPins: `var d = require("ST7066U").connect(${PINS}, ${PANEL});`,
  stockPins: `var d = require("HD44780").connect(${PINS});`,
  backpack: 'var d = require("ST7066U").connectI2C(I2C1);',
  panelBackpack: `var d = require("ST7066U").connectI2C(I2C1, 0x27, ${PANEL});`,
  stockBackpack: 'var d = require("HD44780").connectI2C(I2C1);',
};

const TEXT = "abcdefghijklmnopQRSTUVWXYZ012345";
/** Draws a dot in one page and takes it away again, page after page. */
const REDRAW = "d.clear(); if (n & 1) d.setPixel(40, (4 * n) & 56);";

/** Work that is repeated with a rising `n`. */
export const WORK = {
  screen: `d.setCursor(0, 0); d.print("${TEXT}");`,
  tenScreens: `d.setCursor(0, 0); d.print("${TEXT.repeat(10)}");`,
  character: 'd.print("x");',
  word: 'd.print("21.5");',
  digit: 'd.show("Temperature\\n21." + (n % 10));',
  redraw: REDRAW,
  fullFlip: `${REDRAW} d.flip(true);`,
  pageFlip: `${REDRAW} d.flip();`,
  spriteFlip: "d.setColor(n & 1).fillRect(40, 8, 47, 15).flip();",
  number: 'd.print(20 + (n % 10) / 10, { field: "T", decimals: 1 });',
};
