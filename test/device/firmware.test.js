// What the firmware of some boards does to a driver.

import assert from "node:assert/strict";
import { characterApp, FULL_SCREEN, PANEL } from "../support/characters.js";
import { describe } from "../support/suite.js";

/** A bus that notes the length of each write, and fails one on request. */
const COUNTING_BUS = `var lengths = [], fails = false, bus = { writeTo: function (address) {
  var bytes = E.toUint8Array([].slice.call(arguments, 1));
  lengths.push(bytes.length);
  if (fails) throw Error("no acknowledge");
  I2C1.writeTo(address, bytes);
} };`;

describe("an STM32, which waits out each byte that nobody acknowledges", (test) => {
  for (const [connect, work] of [
    ['require("ST7548").connect(bus)', "lcd.fillRect(0, 0, 90, 60).flip()"],
    ['require("AiP16C22").connect(bus)', "lcd.write(0, [1, 2, 3])"],
    ['require("ST7066U").connectI2C(bus)', 'lcd.print("Hello")'],
    ['require("ST7066U-mcp23008").connect(bus)', 'lcd.print("Hello")'],
    ['require("AiP31068").connect(bus)', 'lcd.print("Hello")'],
  ])
    test.both(`gets one byte first from ${connect}, and in each recovery`, (start) => {
      const board = start(COUNTING_BUS);
      const lengthsOf = (code) => board.eval(`lengths = []; try { ${code} } catch (e) {} lengths`);
      assert.equal(lengthsOf(`global.lcd = ${connect}`)[0], 1);
      assert.equal(lengthsOf("lcd.init()")[0], 1);
      lengthsOf(`fails = true; ${work}`);
      assert.deepEqual([lengthsOf(work), lengthsOf(work)], [[1], [1]]);
      assert.equal(lengthsOf(`fails = false; ${work}`)[0], 1);
    });
});

describe("a clock that steps back while the pins are timed", (test) => {
  for (const step of [1, 0.004, 0.0001])
    test.both(`leaves the pauses long enough, and no longer, after ${step} s`, (start) => {
      const [connect, options] = characterApp("4-bit pins", PANEL, { pinWriteTime: 0.5 });
      const board = start(
        `var trueTime = getTime, trueShiftOut = shiftOut, back = 0, runs = 0;
         global.getTime = function () { return trueTime() - back; };
         global.shiftOut = function (pins, pace, data) {
           trueShiftOut(pins, pace, data);
           if (!runs--) back += ${step};
         };`,
        options,
      );
      const times = Array.from({ length: 8 }, (_, run) => {
        const before = board.run(`runs = ${run}; ${connect}`).clock.now;
        board.run(`lcd.print("${FULL_SCREEN}")`);
        assert.equal(board.ST7066U.text.replace("\n", ""), FULL_SCREEN);
        return board.clock.now - before;
      });
      assert.ok(Math.max(...times) < 1.1 * Math.min(...times), `${times} µs`);
    });
});
