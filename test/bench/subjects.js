import { minify } from "terser";
import { DEVICE_MODULES } from "../../build/modules.mjs";
import { blocksOf } from "../../build/playground-contents.mjs";
import { glassModule, parseGlass } from "../../dist/host/sim.js";
import { readProjectFile, readStockModule } from "../support/files.js";
import { digits, FOURTEEN, SEVEN, tableOf } from "../support/glasses.js";
import { utf8 } from "../support/letters.js";
import { LAST_RELEASE, releasedFile, releasedModule } from "../support/releases.js";

export const hasStock = Boolean(process.env.ESPRUINO_DOCS);

const GLASS = "examples/weather/weather-glass.js";

/** The source of each module by name. Espruino's site serves the stock ones minified too. */
export const MODULES = { glass: readProjectFile(GLASS) };
for (const { name } of DEVICE_MODULES) MODULES[name] = readProjectFile(`dist/${name}.min.js`);
for (const name of hasStock ? ["HD44780", "SSD1306"] : [])
  MODULES[name] = (
    await minify(readStockModule(`devices/${name}.js`), {
      ecma: 5,
      toplevel: true,
      compress: false,
    })
  ).code;

/** The modules that this code requires. */
export const modulesOf = (code) =>
  Object.fromEntries(
    [...code.matchAll(/require\("([\w-]+)"\)/g)].map(([, name]) => [name, MODULES[name]]),
  );

/** The same as they were last released. */
export const releasedModulesOf = (code) =>
  Object.fromEntries(
    Object.keys(modulesOf(code)).map((name) => [
      name,
      name === "glass" ? releasedFile(LAST_RELEASE, GLASS) : releasedModule(LAST_RELEASE, name),
    ]),
  );

export const [LETTERS_SAMPLE] = blocksOf("docs/letters.md", "js");

const PANEL = '{ cols: 16, rows: 2, rom: "0B" }';
const PINS = "D1, D2, D28, D29, D30, D31";

const connectGlass = (table) => `var exports = {}; ${glassModule(parseGlass(table))}
  var d = require("AiP16C22").connect(I2C1, { glass: exports });`;

/** Each leaves its display in `d`. */
export const CONNECT = {
  graphics: 'var d = require("ST7548").connect(I2C1);',
  stockGraphics: 'var d = require("SSD1306").connect(I2C1, undefined, { width: 98, height: 64 });',
  segments: 'var d = require("AiP16C22").connect(I2C1, { glass: require("glass") });',
  sixDigits: connectGlass(tableOf(digits("", 1, 6, [...SEVEN, "dp"]))),
  nineStarbursts: connectGlass(tableOf(digits("", 1, 9, [...FOURTEEN, "dp"]).reverse())),
  pins: `var d = require("ST7066U").connect(${PINS});`,
  panelPins: `var d = require("ST7066U").connect(${PINS}, ${PANEL});`,
  stockPins: `var d = require("HD44780").connect(${PINS});`,
  backpack: 'var d = require("ST7066U").connectI2C(I2C1);',
  panelBackpack: `var d = require("ST7066U").connectI2C(I2C1, 0x27, ${PANEL});`,
  letters: `var d = require("ST7066U").connectI2C(I2C1, 0x27, ${PANEL}); require("ST7066U-letters").use(d);`,
  lettersSample: `var d = require("ST7066U").connectI2C(I2C1, { cols: 16, rows: 2, rom: "A00" }); require("ST7066U-letters").use(d);`,
  stockBackpack: 'var d = require("HD44780").connectI2C(I2C1);',
};

const TEXT = "abcdefghijklmnopQRSTUVWXYZ012345";
/** Draws a dot in one page and takes it away again, page after page. */
const REDRAW = "d.clear(); if (n & 1) d.setPixel(40, (4 * n) & 56);";

/**
 * Work that is repeated with a rising `n`, or done `once` on a fresh display. What comes `before` is
 * the app's, and is not counted.
 */
export const WORK = {
  reading: {
    before: 'var text = "21." + (n % 10) + "\\xB0C";',
    work: "d.setCursor(0, 1); d.print(text);",
  },
  shortReading: {
    before: 'var text = "21." + (n % 10) + "\\xB0";',
    work: "d.setCursor(0, 1); d.print(text);",
  },
  digit: { before: 'var text = "Temperature\\n21." + (n % 10);', work: "d.show(text);" },
  unchanged: { before: 'var text = "Temperature\\n21.5";', work: "d.show(text);" },
  number: {
    before: "var value = 20 + (n % 10) / 10;",
    work: 'd.print(value, { field: "T", decimals: 1 });',
  },
  wholeNumber: {
    before: "var value = n & 1 ? 21.5 : 34.7;",
    work: 'd.print(value, { field: "T", decimals: 1 });',
  },
  count: { before: "var value = 123450 + (n % 10);", work: "d.print(value, { decimals: 0 });" },
  mark: { work: 'd.set("frost", true);' },
  firstShow: {
    before: `var text = ${utf8("Gdańsk, Plzeň\nIt’s 5 € for Öl")};`,
    work: "d.show(text);",
    once: true,
  },
  screen: { work: `d.setCursor(0, 0); d.print("${TEXT}");` },
  character: { work: 'd.print("x");' },
  fullFlip: { before: REDRAW, work: "d.flip(true);" },
  pageFlip: { before: REDRAW, work: "d.flip();" },
  spriteFlip: { before: "d.setColor(n & 1).fillRect(40, 8, 47, 15);", work: "d.flip();" },
};
