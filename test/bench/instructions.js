import { spawnSync } from "node:child_process";
import { hasReleases } from "../support/releases.js";
import { bundleOf, trimmedFor } from "../support/trimming.js";
import { runScript } from "./interpreter.js";
import { CONNECT, hasStock, modulesOf, releasedModulesOf, WORK } from "./subjects.js";

const WARM_UP = 2;
const ROUNDS = 16;

/** Only the interpreter's thread counts. The other one polls for input, as often as time allows. */
const CALLGRIND = [
  "valgrind",
  "--tool=callgrind",
  "--toggle-collect=main",
  "--callgrind-out-file=profile",
];

/**
 * A made-up clock that gains 5 ms at each look, so that no wait takes long. The driver times the pins
 * in runs that last as long at 5 µs a write. The first two runs show it `pinTime` µs instead.
 */
const clockFor = (pinTime) => `
  var time = 0, looks = 0;
  global.getTime = function () { return time += looks++ < 4 ? ${pinTime}e-3 : 5e-3; };`;

/** Many cases share a script, such as a stock module's work or an empty loop. */
const counted = new Map();

async function count(script) {
  if (!counted.has(script)) {
    const output = await runScript(script, CALLGRIND);
    counted.set(script, Number(/Collected : (\d+)/.exec(output)[1]));
  }
  return counted.get(script);
}

/** Instructions for one round: the difference between two runs, so that start-up drops out. */
async function perRound(setUp, work, [few, many]) {
  const script = (rounds) =>
    `${setUp} function work(n) { ${work} } for (var n = 0; n < ${rounds}; n++) work(n);`;
  return ((await count(script(many))) - (await count(script(few)))) / (many - few);
}

/** Where an app's modules come from. */
const WHOLE = modulesOf;
const RELEASED = releasedModulesOf;
function TRIMMED(app) {
  const modules = modulesOf(app);
  const own = modules.glass ? { glass: modules.glass } : {};
  return { ...own, ...trimmedFor(app, { modules: own }).texts };
}

/** The instructions of some work, less the loop around it and the app's part in it. */
async function cost(connection, { before = "", work, once }, modulesFor = WHOLE, pinTime = 5) {
  const connect = CONNECT[connection];
  const upload = bundleOf("", modulesFor(`${connect} var n = 0; ${before} ${work}`));
  const setUp = `${clockFor(pinTime)} ${upload} I2C1.setup({}); ${connect}`;
  const rounds = once ? [0, 1] : [WARM_UP, WARM_UP + ROUNDS];
  return (await perRound(setUp, before + work, rounds)) - (await perRound(setUp, before, rounds));
}

const STOCK_READING = ["stockBackpack", WORK.reading];
const STOCK_SHORT_READING = ["stockBackpack", WORK.shortReading];
const STOCK_READING_ON_PINS = ["stockPins", WORK.reading];

/** Ours, what it is held against, and how many times fewer it must take. */
const CASES = {
  "`setCursor` and a reading, backpack": [["panelBackpack", WORK.reading], STOCK_READING, 2.1],
  "`setCursor` and a reading, pins": [["panelPins", WORK.reading], STOCK_READING_ON_PINS, 1.3],
  "a reading without its `C`, backpack": [
    ["panelBackpack", WORK.shortReading],
    STOCK_SHORT_READING,
    1.5,
  ],
  "`show` of two rows, one digit changed": [
    ["panelBackpack", WORK.digit],
    STOCK_SHORT_READING,
    1.1,
  ],
  "`show`, nothing changed": [["panelBackpack", WORK.unchanged], STOCK_SHORT_READING, 5],
  "32 characters, pins": [["pins", WORK.screen], ["stockPins", WORK.screen], 4],
  "32 characters, backpack": [["backpack", WORK.screen], ["stockBackpack", WORK.screen], 8],
  "32 characters with `cols` and `rom`, pins": [
    ["panelPins", WORK.screen],
    ["stockPins", WORK.screen],
    2.5,
  ],
  "32 characters with `cols` and `rom`, backpack": [
    ["panelBackpack", WORK.screen],
    ["stockBackpack", WORK.screen],
    5,
  ],
  "one character, pins": [
    ["pins", WORK.character],
    ["stockPins", WORK.character],
  ],
  "one character, backpack": [
    ["backpack", WORK.character],
    ["stockBackpack", WORK.character],
  ],
  "letters: the reading, backpack": [["letters", WORK.reading], STOCK_READING, 1.2],
  "letters: `show` of one digit": [["letters", WORK.digit], STOCK_SHORT_READING],
  "letters: the sample's first `show`": [
    ["lettersSample", WORK.firstShow],
    ["lettersSample", WORK.firstShow, RELEASED],
    2,
  ],
  "a segment number, one digit changed": [
    ["segments", WORK.number],
    ["segments", WORK.number, RELEASED],
    2.5,
  ],
  "a segment number, all digits changed": [
    ["segments", WORK.wholeNumber],
    ["segments", WORK.wholeNumber, RELEASED],
    3,
  ],
  "the last of six plain digits changed": [
    ["sixDigits", WORK.count],
    ["sixDigits", WORK.count, RELEASED],
  ],
  "the last of nine 14-segment digits changed, wired from the right": [
    ["nineStarbursts", WORK.count],
    ["nineStarbursts", WORK.count, RELEASED],
  ],
  "a mark, set as it was": [
    ["segments", WORK.mark],
    ["segments", WORK.mark, RELEASED],
  ],
  "ST7548 `flip(true)`": [["graphics", WORK.fullFlip], ["stockGraphics", WORK.fullFlip], 1.8],
  "ST7548 `flip()`, one page changed": [
    ["graphics", WORK.pageFlip],
    ["stockGraphics", WORK.pageFlip],
    1.8,
  ],
};

/** These are counted again with the modules trimmed to that work, against the same as before. */
for (const name of [
  "`setCursor` and a reading, backpack",
  "`setCursor` and a reading, pins",
  "`show` of two rows, one digit changed",
  "32 characters, pins",
  "32 characters, backpack",
  "letters: the reading, backpack",
  "a segment number, one digit changed",
  "ST7548 `flip()`, one page changed",
]) {
  const [own, other] = CASES[name];
  CASES[`trimmed: ${name}`] = [[...own, TRIMMED], other];
}

const isAtHand = ([, , modulesFor]) => (modulesFor === RELEASED ? hasReleases : hasStock);

export async function instructions() {
  if (spawnSync("valgrind", ["--version"]).error) return "Skipped: valgrind is not installed.";
  const rows = [["Work", "Ours, thousands", "Against, thousands", "Times fewer", "Budget"]];
  const only = new RegExp(process.argv[3] ?? "");
  for (const [name, [own, other, budget]] of Object.entries(CASES)) {
    if (!only.test(name)) continue;
    const ours = await cost(...own);
    const theirs = isAtHand(other) ? await cost(...other) : undefined;
    const times = theirs && (theirs / ours).toFixed(2);
    rows.push([name, ours / 1000, theirs && theirs / 1000, times, budget?.toString()]);
  }
  if (process.argv[3]) return rows;
  const waiting = (await cost("pins", WORK.screen, WHOLE, 0.5)) - (await cost("pins", WORK.screen));
  rows.push(["waiting for the chip: 32 characters, 0.5 µs a pin", waiting / 1000]);
  return rows;
}
