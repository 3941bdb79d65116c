// Trimming assumes only what the text of an app proves.

import assert from "node:assert/strict";
import { CONNECT, TABLES, withGlass } from "../support/glasses.js";
import { describe } from "../support/suite.js";
import { trimmedFor } from "../support/trimming.js";

/** Each prints "HI", by a way that looks like a number or like no display. */
const DISGUISED = {
  "a length of the app's own": 'var o = { length: "HI" }; lcd.print(o.length);',
  "a function that is added to Math":
    'Math.greet = function () { return "HI"; }; lcd.print(Math.greet());',
  "a built-in function that is replaced":
    'E.getBattery = function () { return "HI"; }; lcd.print(E.getBattery());',
  "one that is replaced through another name":
    'var e = E; e.getBattery = function () { return "HI"; }; lcd.print(E.getBattery());',
  "a variable that is set through another name for global":
    'var n = 1, all = global; all.n = "HI"; lcd.print(n);',
  "a length that names a method": 'var o = { length: "print" }; lcd[o.length]("HI");',
  "a display that is held as a length": 'var o = { length: lcd }; o.length.print("HI");',
  "a literal that inherits from the display": 'var o = { __proto__: lcd }; o.print("HI");',
  "a literal that comes to inherit": 'var o = {}; Object.setPrototypeOf(o, lcd); o.print("HI");',
};

const PROVEN = [
  'var text = "abc"; lcd.print(text.length);',
  "var list = [1, 2]; lcd.print(list.length);",
  "var list = new Int16Array(2); lcd.print(list.length + 1);",
  "lcd.print(Math.round(E.getTemperature()));",
  "var n = 0; n++; lcd.print(n);",
];

describe("what trimming takes for proven", (test) => {
  // Each trimming takes most of a second.
  const slow = test.needs("SLOW_TESTS");
  for (const [n, [name, code]] of Object.entries(DISGUISED).entries())
    (n < 3 ? test : slow).both(`sees through ${name}`, (start) => {
      const { wiring, modules } = withGlass(TABLES.four);
      const { texts } = trimmedFor(CONNECT + code, { modules });
      const board = start(CONNECT + code, { wiring, modules: { ...modules, ...texts } });
      assert.equal(board.AiP16C22.text(), "HI");
    });

  slow("leaves text out where the value must be a number", () => {
    const forNumber = trimmedFor(`${CONNECT} lcd.print(1);`).texts;
    for (const code of PROVEN) assert.deepEqual(trimmedFor(CONNECT + code).texts, forNumber, code);
  });

  test("keeps all where every object may have an option", () => {
    const { note } = trimmedFor(`Object.prototype.bias = 2; ${CONNECT}`);
    assert.match(note, /all of AiP16C22, since every object is given a property/);
  });
});
