import { DEVICE_MODULES } from "../../build/modules.mjs";
import { peakAtConsole, typeAtConsole } from "../support/console.js";
import {
  EXAMPLE_UPLOADS,
  trimmedUploads,
  trimmedUpload,
  uploadToRam,
  WEATHER_UPLOAD,
  WHOLE_ST7066U,
} from "../support/memory.js";
import { CONNECT, hasStock, LETTERS_SAMPLE, modulesOf, WORK } from "./subjects.js";

const UPDATES = 2000;

async function blocksOf(text, options) {
  const { blocks, ranOut, output } = await typeAtConsole(text, options);
  if (!ranOut && output.trim()) throw new Error(`The upload printed: ${output}`);
  return ranOut ? "no room" : blocks;
}

const LETTERS = {
  name: "the first sample of ST7066U-letters",
  text: trimmedUpload(LETTERS_SAMPLE),
};

export async function trimmedBlocks() {
  const rows = [["Trimmed app, in RAM", "Bytes", "Budget", "Blocks", "Budget", "At the peak"]];
  for (const upload of [...trimmedUploads(), LETTERS, ...EXAMPLE_UPLOADS, WEATHER_UPLOAD]) {
    const { name, size, bytes, blocks, text, options } = upload;
    const used = await blocksOf(text, options);
    rows.push([name, size, bytes, used, blocks, await peakAtConsole(text, options)]);
  }
  return rows;
}

async function growth(connect, { before = "", work }) {
  const after = (count) =>
    blocksOf(`${connect} (function (n) { while (n--) { ${before} ${work} } })(${count});`, {
      storage: modulesOf(connect),
    });
  return (await after(160 + UPDATES)) - (await after(160));
}

function wholeUpload(app) {
  const modules = Object.entries(modulesOf(app));
  const isOurs = ([name]) => DEVICE_MODULES.some((module) => module.name === name);
  const [ours, own] = [modules.filter(isOurs), modules.filter((each) => !isOurs(each))];
  return uploadToRam(app, Object.fromEntries(ours), Object.fromEntries(own));
}

export async function wholeBlocks() {
  const updates = `Growth over ${UPDATES.toLocaleString("en")} updates`;
  const rows = [["Whole module, connected", "In RAM", "Budget", "From Storage", "Budget", updates]];
  for (const { name, connect, ram, storage, work } of [
    { name: "ST7548", connect: CONNECT.graphics, work: WORK.pageFlip },
    { name: "AiP16C22, with the weather glass", connect: CONNECT.segments, work: WORK.number },
    {
      name: "ST7066U, 16x2 on a backpack",
      connect: CONNECT.panelBackpack,
      ram: WHOLE_ST7066U.ram,
      storage: WHOLE_ST7066U.storage,
      work: WORK.digit,
    },
    {
      name: "`lcd`, with only the ST7548 in use",
      connect: 'var d = require("lcd").ST7548.connect(I2C1);',
      storage: 420,
    },
    ...(hasStock
      ? [
          { name: "stock HD44780", connect: CONNECT.stockBackpack },
          { name: "stock SSD1306", connect: CONNECT.stockGraphics },
        ]
      : []),
  ])
    rows.push([
      name,
      await blocksOf(wholeUpload(connect)),
      ram,
      await blocksOf(connect, { storage: modulesOf(connect) }),
      storage,
      work && (await growth(connect, work)),
    ]);
  return rows;
}
