// The example that finds a backpack's address and pin map.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { typeAtConsole } from "../support/console.js";
import { only } from "../support/displays.js";
import { cli, folderWith, readProjectFile } from "../support/files.js";
import { describe, takeViolations } from "../support/suite.js";

const FINDER = readProjectFile("examples/st7066u-finder.js");
const LCDXIO = { rs: 4, rw: 5, en: 6, backlight: 7, d4: 0, d5: 1, d6: 2, d7: 3, activeLow: true };
const HARDWARE = {
  "the common backpack": {},
  "an LCM1602": { address: 0x20, backpack: { activeLow: true } },
  "an mjkdz": { address: 0x20, backpack: "mjkdz" },
  "an LCDXIO": { address: 0x3f, backpack: LCDXIO },
  "Adafruit's backpack": { address: 0x21, expander: "MCP23008" },
  "a PCF8574A at 0x3E": { address: 0x3e },
  "an AiP31068": { controller: "AiP31068" },
};

const linesOf = (board) =>
  board.console.filter((line) => /^ +require/.test(line)).map((line) => line.trim());

/** The lines that a person could read whole on the lit glass, in one round. */
function readable(board) {
  const [display] = board.displays;
  const pages = [];
  for (let page = 0; page < 14; page++, board.advance(3080))
    pages.push(display.backlight ? display.lines.join("").trim() : "(dark)");
  // The wrong maps break every rule.
  takeViolations(board);
  return linesOf(board).filter((line) => pages.join("").includes(line));
}

describe("the backpack finder", (test) => {
  for (const [name, wired] of Object.entries(HARDWARE))
    test.both(`shows one line on ${name}, and that line works`, (start) => {
      const options = only({ controller: "ST7066U", ...wired });
      const board = start(FINDER, options);
      const lines = readable(board.advance(/WARNING/.test(board.console) ? 11_000 : 1000));
      assert.equal(lines.length, 1);
      const [display] = start(`${lines[0]}.print("found");`, options).displays;
      assert.deepEqual([display.text, display.backlight], ["found\n", true]);
    });

  test.both("lists what answers, and writes to 0x27 alone", (start) => {
    const board = start(FINDER).advance(45_000);
    assert.deepEqual(board.console.slice(0, 2), [
      "Addresses that answer: 0x27, 0x3C, 0x3F",
      "For another of them, type tryAt(0x3F)",
    ]);
    assert.deepEqual([board.AiP16C22.on, board.warnings], [false, []]);
  });

  test.both("warns before it writes to what may be another chip, and can be stopped", (start) => {
    const board = start(FINDER, only({ controller: "AiP16C22" })).advance(9900);
    assert.match(board.console.join("\n"), /WARNING: 0x3F may be a different chip/);
    assert.equal(board.run("stop()").advance(60_000).i2c.totals.writes, 0);
  });

  test.both("says what to check on an empty bus", (start) => {
    const board = start(FINDER, { wiring: { displays: [] } });
    assert.match(board.console.join("\n"), /answer: none\nNo backpack. Check supply, SCL and SDA/);
    assert.match(board.advance(60_000).console.at(-1), /^Stopped: .*no acknowledge from 0x3E/);
  });

  test.needs("ESPRUINO_PUCK")("fits a Puck.js by the command in its comment", async () => {
    const [, command] = /npx espruino-lcd (upload .*) --port/.exec(FINDER);
    const folder = folderWith({ "st7066u-finder.js": FINDER });
    const { status, stderr } = cli(folder, ...command.split(" "), "-o", "sent.js");
    assert.equal(status, 0, stderr);
    assert.doesNotMatch(stderr, /warning|Kept/);
    const setup = `I2C.prototype.setup = I2C.prototype.writeTo = function () {};
      I2C.prototype.readFrom = function (address) { if (address != 0x27) throw Error(); };`;
    const everyTry =
      'triesAt(0x27).concat(triesAt(0x3e)[0]).forEach(function (each) { each.connect().print(each.line); }); print("tried");';
    const sent = readFileSync(`${folder}/sent.js`, "latin1");
    const { output, free } = await typeAtConsole(`${sent}\n${everyTry}`, { setup });
    assert.match(output, /answer: 0x27\n[^]*tried/);
    assert.ok(free > 400 && !output.includes("Uncaught"), `${free} blocks free: ${output}`);
  });
});
