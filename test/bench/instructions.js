import { spawnSync } from "node:child_process";
import { runScript, uploadOf } from "./interpreter.js";
import { CONNECT, hasStock, WORK } from "./subjects.js";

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

/** The same, less the loop around the work and any drawing in it. */
async function cost(connection, work, pinTime) {
  const connect = CONNECT[connection];
  const around = work.startsWith(WORK.redraw) ? WORK.redraw : "";
  return (await perRound(connect, work, pinTime)) - (await perRound(connect, around));
}

/** Our connection, the work, the stock connection, and how many times fewer we aim at. */
const CASES = {
  "`setCursor` and 32 characters, pins": ["pins", "screen", "stockPins", 4],
  "the same with `cols` and `rom`": ["panelPins", "screen", "stockPins", 2.5],
  "`setCursor` and 32 characters, backpack": ["backpack", "screen", "stockBackpack", 10],
  "the same with `cols` and `rom` ": ["panelBackpack", "screen", "stockBackpack", 5],
  "320 characters, backpack": ["backpack", "tenScreens", "stockBackpack"],
  "320 characters with `cols` and `rom`": ["panelBackpack", "tenScreens", "stockBackpack"],
  "one character, pins": ["pins", "character", "stockPins"],
  "one character, backpack": ["backpack", "character", "stockBackpack"],
  "four characters, pins": ["pins", "word", "stockPins"],
  "four characters, backpack": ["backpack", "word", "stockBackpack"],
  "`show` that changes one digit": ["panelBackpack", "digit"],
  "ST7548 `flip(true)`": ["graphics", "fullFlip", "stockGraphics", 1.8],
  "ST7548 `flip()`, one page changed": ["graphics", "pageFlip", "stockGraphics", 1.8],
  "AiP16C22, a number": ["segments", "number"],
};

export async function instructions() {
  if (spawnSync("valgrind", ["--version"]).error) return "Skipped: valgrind is not installed.";
  const rows = [["Work", "Ours, thousands", "Stock, thousands", "Times fewer", "Goal"]];
  const only = new RegExp(process.argv[3] ?? "");
  for (const [name, [connection, work, stock, goal]] of Object.entries(CASES).filter(([name]) =>
    only.test(name),
  )) {
    const ours = await cost(connection, WORK[work]);
    const theirs = hasStock && stock ? await cost(stock, WORK[work]) : undefined;
    rows.push([
      name.trim(),
      ours / 1000,
      theirs && theirs / 1000,
      theirs && (theirs / ours).toFixed(2),
      goal?.toString(),
    ]);
  }
  if (process.argv[3]) return rows;
  const waiting = (await cost("pins", WORK.screen, 0.5)) - (await cost("pins", WORK.screen));
  rows.push(["waiting for the chip: 32 characters, 0.5 µs a pin", waiting / 1000]);
  for (const [name, connection] of [
    ["ST7548", "graphics"],
    ["AiP16C22", "segments"],
    ["ST7066U backpack", "panelBackpack"],
  ])
    rows.push([`${name}, connecting`, (await cost(connection, CONNECT[connection])) / 1000]);
  return rows;
}
