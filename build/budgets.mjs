// The bytes that our modules may take, whole and trimmed.

import { importSource } from "./import-source.mjs";
import { blocksOf } from "./playground-contents.mjs";

/** @param {string} module @returns {string} the README's first sample that requires it */
function readmeSample(module) {
  const sample = blocksOf("README.md", "js").find((code) => code.includes(`require("${module}")`));
  if (!sample) throw new Error(`README.md has no sample for ${module}`);
  return sample;
}

const HELLO = 'lcd.clear();\nlcd.setCursor(0, 1);\nlcd.print("Hello");\n';

/** Each with the bytes of our modules and the blocks of a Puck.js that it may take when trimmed. */
export const TRIMMED_APPS = [
  {
    name: "pins: `clear`, `setCursor`, `print`",
    app: `var lcd = require("ST7066U").connect(D1, D2, D28, D29, D30, D31);\n${HELLO}`,
    bytes: 1400,
    blocks: 345,
  },
  {
    name: "the same on a backpack",
    app: `I2C1.setup({ scl: D1, sda: D2 });\nvar lcd = require("ST7066U").connectI2C(I2C1);\n${HELLO}`,
    bytes: 1650,
    blocks: 380,
  },
  {
    name: "the same on Adafruit's backpack",
    app: `I2C1.setup({ scl: D1, sda: D2 });\nvar lcd = require("ST7066U-mcp23008").connect(I2C1);\n${HELLO}`,
    bytes: 2050,
    blocks: 470,
  },
  {
    name: "the same on an AiP31068",
    app: `I2C1.setup({ scl: D1, sda: D2 });\nvar lcd = require("AiP31068").connect(I2C1);\n${HELLO}`,
    bytes: 1750,
    blocks: 400,
  },
  { name: "the README's character sample", app: readmeSample("ST7066U"), bytes: 3400, blocks: 620 },
  { name: "the README's graphics sample", app: readmeSample("ST7548"), bytes: 1500, blocks: 425 },
  {
    name: "the README's segment sample, without its glass",
    app: readmeSample("AiP16C22"),
    bytes: 2900,
    blocks: 480,
  },
];

/** The examples that have a budget in blocks of a Puck.js when trimmed, by their file. */
export const EXAMPLE_BLOCKS = {
  "examples/st7066u-menu.js": 1050,
  "examples/st7066u-clock.js": 850,
};

/** Our modules for each of those apps, as one text. It needs `dist/parts.mjs`. */
export async function trimmedApps() {
  const { trim } = /** @type {typeof import("../src/trim/index.js")} */ (
    await importSource("trim/index")
  );
  return TRIMMED_APPS.map((entry) => ({
    ...entry,
    code: trim([{ file: "app.js", text: entry.app }])
      .modules.map(({ text }) => text)
      .join(""),
  }));
}
