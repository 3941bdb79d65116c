import assert from "node:assert/strict";
import { DEVICE_MODULES } from "../build/modules.mjs";
import { findEspruinoProblems } from "../build/espruino-syntax.mjs";
import { readProjectFile } from "./support/files.js";
import { describe } from "./support/suite.js";

describe("the build", (test) => {
  test("refuses what Espruino cannot run", () => {
    const refused = {
      "f(); function f() {}": /f before its declaration/,
      "function f() { a = 1; var a; }": /a before its declaration/,
      "outer: for (;;) break outer;": /the label outer/,
      "switch (1) { default: case 1: }": /a case after default/,
      "let a = () => 1;": /not ES5/,
      'var a = "°";': /not printable ASCII/,
    };
    for (const [code, message] of Object.entries(refused))
      assert.match(findEspruinoProblems(code).join(), message);
    assert.deepEqual(findEspruinoProblems("function f() { return g(); } function g() {} f();"), []);
  });

  test("leaves modules that require nothing but an add-on's driver, within their limits", () => {
    for (const { name, limit, base, connects } of DEVICE_MODULES) {
      const code = readProjectFile(`dist/${name}.min.js`);
      assert.deepEqual(
        [findEspruinoProblems(code), code.match(/require\(.*?\)/g), code.length <= limit],
        [[], base && connects ? [`require("${base}")`] : null, true],
      );
    }
  });

  test.both("gives the single module and the readable twins the same calls", (start) => {
    const modules = Object.fromEntries(
      DEVICE_MODULES.map(({ name }) => [`plain-${name}`, readProjectFile(`dist/${name}.js`)]),
    );
    const board = start("", { modules });
    for (const name of ["ST7548", "AiP16C22", "ST7066U"]) {
      const forms = [
        `require("${name}")`,
        `require("lcd").${name}`,
        `require("plain-${name}")`,
        `require("plain-lcd").${name}`,
      ];
      assert.equal(
        new Set(forms.map((form) => board.eval(`Object.keys(${form}).sort().join()`))).size,
        1,
      );
      for (const form of forms)
        board.run(`${form}.${name === "ST7066U" ? "connectI2C" : "connect"}(I2C1).init();`);
    }
    assert.equal(board.activeDisplays.length, 3);
  });
});
