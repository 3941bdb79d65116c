import { runScript, uploadOf } from "./interpreter.js";
import { CONNECT, hasStock, MODULES, WORK } from "./subjects.js";

const UPDATES = 10_000;
const ALL_THREE = `var lcd = require("lcd"), g = lcd.ST7548.connect(I2C1), s = lcd.AiP16C22.connect(I2C1),
  c = lcd.ST7066U.connectI2C(I2C1, 0x27, { cols: 16, rows: 2 });`;

/** The blocks that `code` keeps in use. */
async function blocksOf(code, setup = "") {
  const usage = "process.memory().usage";
  const output = await runScript(
    `I2C1.setup({}); var n = 0, before = 0; ${setup}\nbefore = ${usage}; ${code}\nprint("blocks", ${usage} - before);`,
  );
  return Number(/^blocks (-?\d+)/m.exec(output)[1]);
}

const inRam = (code) => blocksOf(uploadOf(code) + code);

function inStorage(code) {
  const [, name] = /require\("(\w+)"\)/.exec(code);
  return blocksOf(code, `require("Storage").write("${name}", ${JSON.stringify(MODULES[name])});`);
}

async function growth(connect, work) {
  const repeat = (count) => `for (n = 0; n < ${count}; n++) { ${work} }`;
  const after = (count) => blocksOf(repeat(count), uploadOf(connect) + connect + repeat(160));
  return (await after(UPDATES)) - (await after(0));
}

export async function blocks() {
  const rows = [
    [
      "Connected",
      "From RAM",
      "Goal",
      "From Storage",
      `Growth over ${UPDATES.toLocaleString("en")} updates`,
    ],
  ];
  const bareSegments = 'var d = require("AiP16C22").connect(I2C1);';
  for (const [name, connect, goal, busy] of [
    ["ST7548", CONNECT.graphics, 280, [CONNECT.graphics, WORK.pageFlip]],
    ["AiP16C22, without its glass", bareSegments, 300, [CONNECT.segments, WORK.number]],
    [
      "ST7066U, 16x2 on a backpack",
      CONNECT.panelBackpack,
      500,
      [CONNECT.panelBackpack, WORK.digit + WORK.character],
    ],
    ["`lcd`, all three", ALL_THREE],
    ["`lcd`, none", 'require("lcd");'],
    ...(MODULES.hygrometer ? [["a thermo-hygrometer's glass", 'require("hygrometer");', 100]] : []),
    ...(hasStock
      ? [
          ["stock HD44780", CONNECT.stockBackpack],
          ["stock SSD1306", CONNECT.stockGraphics],
        ]
      : []),
  ])
    rows.push([
      name,
      await inRam(connect),
      goal,
      await inStorage(connect),
      busy && (await growth(...busy)),
    ]);
  return rows;
}
