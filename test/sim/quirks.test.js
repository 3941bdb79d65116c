import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createContext, runInContext } from "node:vm";
import fc from "fast-check";
import { Board } from "../../dist/host/sim.js";
import { errorOf, holds } from "../support/checks.js";
import { describe } from "../support/suite.js";

function answers(board, table) {
  for (const [code, value] of table) assert.deepEqual(board.eval(code), value, code);
}

describe("Espruino's quirks", (test) => {
  test.both("subarray does not stop at the end", (start) => {
    const board = start("var a = new Uint8Array([1, 2, 3]);");
    answers(board, [
      ["a.subarray(1, 6)", [2, 3, 0, 0, 0]],
      ["a.subarray(0, 1).subarray(1, 3)", [2, 3]],
      ["a.subarray(2, 4).join()", "3,0"],
      ["var b = a.subarray(2, 4); b.fill(9); [a, b]", [[1, 2, 9], [9, 0]]],
      ["a.subarray(2, 1)", []],
      ["new Uint16Array(a.buffer, 1, 2)", [0x902, 0]],
    ]); // prettier-ignore
    assert.match(errorOf(board, "a.subarray(-4)"), /byteOffset too large \(or negative\)/);
  });

  test("a native refuses the bytes past the end that would hang it", (start) => {
    assert.throws(() => start("E.toString(new Uint8Array(3).subarray(2, 4))"), /hangs Espruino/);
  });

  test.both("index -1 of a string or a typed array throws", (start) => {
    const board = start('var a = new Uint8Array(2), s = "ab", x;');
    for (const code of [
      "s[-1]",
      "s[0.5]",
      "a[-1]",
      "a[-2] = 1",
      "a[0.5]",
      "a[NaN]",
      "a.buffer[-1]",
    ])
      assert.match(
        errorOf(board, `x = ${code};`),
        /does not already exist, and can't create/,
        code,
      );
    answers(board, [["[s[2], a[2], [1][-1], s.charAt(-1)]", [null, null, null, ""]]]);
  });

  test.both("indexOf finds text that runs off the end", (start) => {
    answers(start(), [
      ['["abc".indexOf("cd"), "abc".indexOf("bcd"), "abc".indexOf("abcd")]', [2, 1, -1]],
      ['["abc".includes("cd"), "abc".replace("cd", "X"), "".indexOf("")]', [true, "abX", -1]],
      ['["abc".lastIndexOf("cd"), "abc".startsWith("cd", 2)]', [-1, false]],
      ["new Uint8Array([7, 0]).indexOf(undefined)", 1],
    ]);
  });

  test.both("bind takes undefined for a free place", (start) => {
    const board = start(
      "function list(a, b, c) { return [a, b, c]; } function x() { return this.x; }",
    );
    answers(board, [
      ["list.bind(null, undefined)(1, 2, 3)", [1, 2, 3]],
      ["list.bind(null, 1, undefined, 3)(2)", [1, 2, 3]],
      ["list.bind(null, null, 2)(3)", [null, 2, 3]],
      ["isNaN(Math.pow.bind(null, undefined)(2, 3))", true],
      ["x.bind({ x: 1 }).bind({ x: 2 })()", 2],
    ]);
  });

  test.both("typed arrays and buffers have Espruino's members", (start) => {
    answers(start("var a = new Int16Array([3, -1, 20]);"), [
      ["a.buffer[1] = 1; [a[0], a.buffer.length, a.buffer === a.subarray(1).buffer]", [259, 6, true]],
      ['[a + "", JSON.stringify(a), a.join("/")]', ["259,-1,20", "[259,-1,20]", "259/-1/20"]],
      ["var keys = []; for (var key in a) keys.push(+key); keys", [0, 1, 2]],
      ["var sum = 0; for (var item of a) sum += item; sum", 278],
      ["[a instanceof Int16Array, a instanceof Uint8Array, Array.isArray(a)]", [true, false, false]],
      ["Array.isArray(a.filter(function (n) { return n > 0; }))", true],
      ["a.map(function (n) { return 200 * n; })", [-13736, -200, 4000]],
      ["a.sort().reverse()", [259, 20, -1]],
      ["new DataView(a.buffer).getUint16(0)", 0x301],
      ["[new Uint24Array([-1])[0], new Float32Array([0.5])[0]]", [0xffffff, 0.5]],
      ["new Uint8ClampedArray([300, -4])", [255, 0]],
    ]); // prettier-ignore
  });

  const bundle = readFileSync(new URL("../../dist/host/stand-ins.js", import.meta.url), "utf8");

  test("can be switched off where the simulator shares the app's scope", () => {
    const scope = createContext({ exports: {} });
    runInContext(`(function () {${bundle}\n})()`, scope);
    const probe = `["abc".indexOf("cd"), new Uint8Array(2).subarray(0, 3).length, typeof {}.on, (1.5).toFixed(),
      typeof Map, typeof [].flat, typeof Array.prototype.slice].join()`;
    const seen = [false, true].map((on) =>
      runInContext(`exports.setQuirks(${on}); ${probe}`, scope),
    );
    assert.deepEqual(seen, [
      "-1,2,undefined,2,function,function,function",
      "2,3,function,1,undefined,undefined,undefined",
    ]);
  });

  test("hide the app's polyfills from a simulator in its scope", () => {
    const scope = createContext({ exports: {} });
    runInContext(`(function () {${bundle}\n})()`, scope);
    runInContext('Array.from = Array.prototype.at = Array.prototype.map = () => "own";', scope);
    const probe = "[Array.from([1]), [2].at(0), [3].map(String)].join()";
    const seen = [false, true, false].map((on) =>
      runInContext(`exports.setQuirks(${on}); ${probe}`, scope),
    );
    assert.deepEqual(seen, ["1,2,3", "own,own,own", "1,2,3"]);
  });

  test.both("strings are bytes", (start) => {
    answers(start(), [
      ['E.toUint8Array(E.toString(0xb5, "a").toUpperCase())', [0xb5, 0x41]],
      ['E.toString(" \\n", 0xa0, "a ").trim().length', 2],
      ["String.fromCharCode(0x141)", "A"],
    ]);
  });

  test.both("dates print as on a board, in its time zone", (start) => {
    answers(start("var date = new Date(1612323245000);"), [
      ['[date + "", String(date)]', ["1612323245000", "Wed Feb 3 2021 03:34:05 GMT+0000"]],
      ["E.setTimeZone(-5.5); date.toString()", "Tue Feb 2 2021 22:04:05 GMT-0530"],
      ["[date.getDay(), date.getHours(), date.getTimezoneOffset()]", [2, 22, 330]],
      ["date.toUTCString()", "Wed, 3 Feb 2021 03:34:05 GMT"],
      ["date.toLocalISOString()", "2021-02-02T22:04:05.000-0530"],
      ["new Date(2021, 1, 2, 22, 4, 5).getTime()", 1612323245000],
    ]);
  });
});

const oneOf = (...values) => fc.constantFrom(...values);
const place = fc.oneof(fc.integer({ min: -7, max: 9 }), oneOf("undefined"));
const text = fc.string({ unit: oneOf("a", "b"), maxLength: 4 }).map(JSON.stringify);
const word = text.filter((quoted) => quoted !== '""');
const values = fc.array(oneOf(1, 2, "undefined", "null"), { maxLength: 3 });
const array = fc
  .tuple(
    oneOf("Uint8", "Int8", "Uint16", "Int16"),
    fc.array(fc.integer({ min: -300, max: 70000 }), { minLength: 1, maxLength: 6 }),
  )
  .map(([type, items]) => `new ${type}Array([${items}])`);
const code = (parts, ...holes) => fc.tuple(...holes).map((filled) => String.raw(parts, ...filled));

const EXPRESSION = fc.oneof(
  code`${text}.${oneOf("indexOf", "includes", "startsWith", "endsWith")}(${text}, ${place})`,
  code`${text}.${oneOf("replace", "replaceAll")}(${word}, ${oneOf('""', '"$&"', '"xyz"')})`,
  code`${array}.subarray(${place}, ${place})`,
  code`${array}.fill(${place}, ${place}, ${place})`,
  code`${array}.fill(1, 2).indexOf(${oneOf(0, 1, 1.5, "undefined")}, ${fc.nat(4)})`,
  code`(a = ${array}).set(${fc.oneof(array, text, oneOf("a.subarray(1)", "a"))}, ${fc.nat(7)}), a`,
  code`E.toUint8Array(E.toString(${array}, ${text}, { data: ${array}.buffer, count: ${fc.nat(2)} }))`,
  code`E.mapInPlace(${array}, a = ${array}, ${fc.oneof(
    array,
    oneOf("undefined", "[5, 6, 7]", "function (value, index) { return value + 7 * index; }"),
  )}, ${oneOf(0, 1, 2, 4, 8, -1, -4, -8)}), a`,
  code`E.mapInPlace(a = ${array}, new Uint8Array(a.buffer), undefined, ${oneOf(4, 8, -4)}), a`,
  code`list.bind.apply(list, [0].concat([${values}])).apply(null, [${values}])`,
  code`[E.CRC32(${array}), E.reverseByte(${fc.nat(255)}), E.sum(${array}), btoa(${array}.buffer)]`,
);

describe("the stand-ins for natives", (test) => {
  test.real("answer any arguments as the interpreter does", (start) => {
    const setup = "var a; function list(a, b, c, d, e, f) { return [a, b, c, d, e, f]; }";
    const boards = [new Board().run(setup), start(setup)];
    holds("node", 1000, EXPRESSION, (expression) => {
      const attempt = `(function () { try { return ${expression}; } catch (e) { return e.message; } })()`;
      const [ours, real] = boards.map((board) => board.eval(attempt));
      assert.deepEqual(ours, real);
    });
  });
});
