import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { Board } from "../../dist/host/sim.js";
import { command } from "../support/command.js";
import { folderWith, readProjectFile } from "../support/files.js";
import { describe } from "../support/suite.js";

/** A value for each built-in through which an app reaches its members. */
const HOLDERS = {
  ...Object.fromEntries(
    "globalThis Array String Number Object Math JSON Date Promise RegExp Boolean Function"
      .split(" ")
      .map((name) => [name, name]),
  ),
  "[]": "Array.prototype",
  '""': "String.prototype",
  "(1)": "Number.prototype",
  "({})": "Object.prototype",
  "new Date(0)": "Date.prototype",
  "Promise.resolve()": "Promise.prototype",
  "new DataView(new ArrayBuffer(1))": "DataView.prototype",
  "new Uint8Array(1)": "Object.getPrototypeOf(Uint8Array.prototype)",
  "Array.prototype": "Array.prototype",
  "String.prototype": "String.prototype",
  "Number.prototype": "Number.prototype",
};

/** What the language needs, and so every built-in has in Node. */
const EVERYWHERE = /^(constructor|length|name|prototype|arguments|caller|__proto__|undefined)$/;
const ESPRUINO_ONLY = `clip wrap randInt getIsDST toLocalISOString removeAccents
  addListener prependListener clone`.split(/\s+/);

const namesIn = (owner) =>
  [...runInNewContext(`Object.getOwnPropertyNames(${owner})`)].filter(
    (name) => !EVERYWHERE.test(name),
  );

/** Those of Node's members, and of Espruino's own, that the app finds. */
function foundIn(board, holder) {
  const added = holder === "globalThis" ? ["InternalError"] : ESPRUINO_ONLY;
  const names = [...namesIn(HOLDERS[holder]), ...added].filter((name) => /^\w+$/.test(name));
  const found = board.eval(`[${names.map((name) => `${holder}.${name} !== undefined`)}]`);
  return names.filter((_, n) => found[n]);
}

const FAILURES = {
  "new Set()": "Set, .*: use an array",
  "new Map([[1, 2]])": "Map, .*: use a plain object",
  "[[1], [2]].flat()": "Array.prototype.flat, .*concat",
  '"a ".trimEnd()': "String.prototype.trimEnd",
  "Math.trunc(1.5)": "Math.trunc",
  "Array.from([1])": "Array.from",
  "Number.isNaN(1)": "Number.isNaN",
  "(1).toPrecision(2)": "Number.prototype.toPrecision",
  "new Date().toLocaleTimeString()": "Date.prototype.toLocaleTimeString",
  "Promise.resolve().finally(print)": "Promise.prototype.finally",
  "Promise.race([])": "Promise.race",
  "Array.prototype.flat.call([])": "Array.prototype.flat",
  "setTimeout(function () { Object.freeze({}); }, 1)": "Object.freeze",
};

describe("built-ins", (test) => {
  test.needs("ESPRUINO")("are those of the real interpreter", (start) => {
    const [own, real] = [start(), start("", { engine: "espruino" })];
    // Firmware after 2v29 adds these.
    const isOld = (name) => real.eval("process.version") === "2v29" || !name.startsWith("getUTC");
    for (const holder of Object.keys(HOLDERS))
      assert.deepEqual(foundIn(own, holder), foundIn(real, holder).filter(isOld), holder);
  });

  test.both("that Espruino lacks fail, with the line and the reason", (start) => {
    for (const [code, what] of Object.entries(FAILURES))
      assert.throws(() => start(`var a;\n${code};`).advance(5), {
        message: RegExp(`^app.js:2: .*; Espruino has no ${what}`),
      });
    assert.throws(
      () => start("Array.prototype.slice.call([1]);"),
      /Array.prototype.slice is undefined: write \[\].slice.call$/,
    );
  });

  test.both("are not blamed for the app's own mistakes", (start) => {
    for (const code of ["({}).big()", "({}).trunc()", "Mop", "undefined.call()"])
      assert.throws(
        () => start(code),
        ({ message }) => !message.includes("Espruino"),
      );
  });

  test.both("can be tested for, and filled in", (start) => {
    const board = start(`
      var found = [typeof Map, typeof Symbol, !![].flat, "at" in [], "slice" in [], typeof Array.from];
      if (![].flat) Array.prototype.flat = function () { return [].concat.apply([], this); };
      if (!Array.prototype.includes) Array.prototype.includes = function () { return "own"; };
      Math.trunc = Math.trunc || function () { return "own"; };
      Array.from = function () { return "own"; };
      function Set() { this.size = "own"; }
      var g = Graphics.createArrayBuffer(8, 8, 1).fillPoly([0, 0, 7, 0, 7, 7, 0, 7]);`);
    assert.deepEqual(board.eval("found"), [
      "undefined",
      "undefined",
      false,
      false,
      true,
      "undefined",
    ]);
    assert.deepEqual(
      board.eval(
        "[[[1], [2]].flat(), [].includes(), Math.trunc(), new Set().size, g.getPixel(3, 3)]",
      ),
      [[1, 2], "own", "own", "own", 1],
    );
  });

  test("that are taken away are not needed by the stand-ins", () => {
    const board = new Board();
    const isMapsToo = (name) => name in Map.prototype;
    for (const [holder, owner] of Object.entries(HOLDERS).slice(1, -3)) {
      const found = foundIn(board, holder);
      const lacking = namesIn(owner).filter(
        (name) => /^\w+$/.test(name) && !found.includes(name) && !isMapsToo(name),
      );
      const before = holder === owner ? `\\b${holder}(\\$\\d)?` : "";
      const use = RegExp(`${before}\\.(${lacking.join("|")})\\(.*`);
      if (lacking.length > 0)
        assert.equal(use.exec(readProjectFile("dist/host/stand-ins.js"))?.[0], undefined);
    }
  });

  const failsInTypeScript = async (text) => {
    const { status, stderr } = await command(folderWith({ "app.ts": text }), "run", "app.ts");
    assert.equal(status, 1);
    assert.match(stderr, /app\.ts:2: .*Espruino has no Array.prototype.flat/);
  };

  test("are missed by a TypeScript app too", () =>
    failsInTypeScript("const rows: number[][] = [[1], [2]];\nprint(rows.flat());"));

  test.needs("LCD_REFERENCE")("are missed by the reference's app", () =>
    failsInTypeScript(readFileSync(`${process.env.LCD_REFERENCE}/cases/missing-builtins.ts`)),
  );
});
