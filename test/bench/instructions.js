import { spawnSync } from "node:child_process";
import { runScript } from "./interpreter.js";
import { CONNECT, hasStock, MODULES, uploadOf, WORK } from "./subjects.js";

const ROUNDS = 16;

/** Connects on a made-up clock, on which a pin write takes `pinTime` µs and no wait takes long. */
const onClock = (pinTime, connect) => `
  var time = 0, pinSeconds = ${pinTime}e-6;
  global.getTime = function () { return time += pinSeconds ? 1e-6 : 1; };
  global.shiftOut = function (pins, options) { time += options.repeat * pins.length * pinSeconds; };
  ${connect}
  delete global.shiftOut;
  pinSeconds = 0;`;

/** Many cases share a script, such as a stock module's work or an empty loop. */
const counted = new Map();

async function count(script) {
  if (counted.has(script)) return counted.get(script);
  const output = await runScript(script, [
    "valgrind",
    "--tool=callgrind",
    "--callgrind-out-file=profile",
  ]);
  counted.set(script, Number(/Collected : (\d+)/.exec(output)[1]));
  return counted.get(script);
}

/** Instructions for one round: the difference between two runs, so that start-up drops out. */
async function perRound(connect, work, pinTime = 5) {
  const script = (rounds) =>
    `${uploadOf(connect)} I2C1.setup({}); ${onClock(pinTime, connect)}
     function work(n) { ${work} }
     for (var n = 0; n < ${rounds + 2}; n++) work(n);`;
  const [few, many] = await Promise.all([count(script(0)), count(script(ROUNDS))]);
  return (many - few) / ROUNDS;
}

/** The same, less the loop around the work and the app's part in it. */
async function cost(connection, { before = "", work }, pinTime) {
  const connect = CONNECT[connection];
  return (await perRound(connect, before + work, pinTime)) - (await perRound(connect, before));
}

const STOCK_READING = ["stockBackpack", WORK.reading];

/** Ours, what it is held against, and how many times fewer it must take. */
const CASES = {
  "`setCursor` and a reading of 5 characters": [
    ["panelBackpack", WORK.reading],
    STOCK_READING,
    1.5,
  ],
  "`show` of two rows, one digit changed": [["panelBackpack", WORK.digit], STOCK_READING, 1.1],
  "`show`, nothing changed": [["panelBackpack", WORK.unchanged], STOCK_READING, 5],
  "a segment number": [["segments", WORK.number], ["releasedSegments", WORK.number], 1.5],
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
  "ST7548 `flip(true)`": [["graphics", WORK.fullFlip], ["stockGraphics", WORK.fullFlip], 1.8],
  "ST7548 `flip()`, one page changed": [
    ["graphics", WORK.pageFlip],
    ["stockGraphics", WORK.pageFlip],
    1.8,
  ],
  "one character, pins": [
    ["pins", WORK.character],
    ["stockPins", WORK.character],
  ],
  "one character, backpack": [
    ["backpack", WORK.character],
    ["stockBackpack", WORK.character],
  ],
  "the reading, with ST7066U-letters": [["letters", WORK.reading], STOCK_READING],
  "`show` of one digit, with ST7066U-letters": [["letters", WORK.digit], STOCK_READING],
};

const isAtHand = (connection) => (connection.startsWith("stock") ? hasStock : MODULES.released);

export async function instructions() {
  if (spawnSync("valgrind", ["--version"]).error) return "Skipped: valgrind is not installed.";
  const rows = [["Work", "Ours, thousands", "Against, thousands", "Times fewer", "Budget"]];
  const only = new RegExp(process.argv[3] ?? "");
  for (const [name, [own, other, budget]] of Object.entries(CASES)) {
    if (!only.test(name)) continue;
    const ours = await cost(...own);
    const theirs = isAtHand(other[0]) ? await cost(...other) : undefined;
    const times = theirs && (theirs / ours).toFixed(2);
    rows.push([name, ours / 1000, theirs && theirs / 1000, times, budget?.toString()]);
  }
  if (process.argv[3]) return rows;
  const waiting = (await cost("pins", WORK.screen, 0.5)) - (await cost("pins", WORK.screen));
  rows.push(["waiting for the chip: 32 characters, 0.5 µs a pin", waiting / 1000]);
  return rows;
}
