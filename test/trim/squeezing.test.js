// What the minifier does beyond terser must not change what code does.

import assert from "node:assert/strict";
import { importSource } from "../../build/import-source.mjs";
import { describe } from "../support/suite.js";

const { minifyForEspruino } = await importSource("trim/squeezing/minify");

/** Modules whose `run` logs something, with the number of functions that must be left. */
const CASES = {
  "a call among others": [
    "function f(a, b) { var c = log(a); log(b, c, c); } exports.run = function (x) { log(0); f(log(x), log(2)); return log(3); };",
    1,
  ],
  "a call after the store of an unread field": [
    "function f(a) { var b = log(a); log(b, b); } exports.run = function (x) { log(0); this._unread = false; f(x); this._unread = log(1); };",
    1,
  ],
  "a value for a variable": [
    "function f(a) { a += log(a); return a * a; } exports.run = function (x) { var a = log(1), b = f(x), c = log(x); log(a, b, b, c, c, a); };",
    1,
  ],
  "a return midway that ends the caller too": [
    "function f(a) { for (var n = 0; n < 9; n++) if (log(n) > a) return n; } exports.run = function (x) { return f(x); };",
    1,
  ],
  "a return midway that must not end the caller": [
    "function f(a) { for (var n = 0; n < 9; n++) if (log(n) > a) return; log(); } exports.run = function (x) { f(x); log(9); };",
    2,
  ],
  "a name that the caller hides": [
    "var a = log(7); function f(b) { var c = log(a++); log(b, c, c); } exports.run = function (a) { f(log(a)); log(a); };",
    2,
  ],
  "a name that a function inside hides": [
    "var a = log(7); function f(b) { [b].forEach(function (a) { log(a); }); log(a++, b); } exports.run = function (x) { f(log(x)); };",
    2,
  ],
  "a call under a condition": [
    "function f(a) { var b = log(a); log(b, b); } exports.run = function (x) { if (log(x)) f(x); };",
    2,
  ],
  "a call in a loop": [
    "function f(a) { var b = log(a); log(b, b); } exports.run = function (x) { for (; x; x--) f(x); };",
    1,
  ],
  "a call in a loop of a function with a bare var": [
    "function f(a) { var b; if (a > 3) b = log(a); log(b); } exports.run = function (x) { for (; x; x--) f(x); };",
    2,
  ],
  "a parameter that a variable takes over": [
    "exports.run = function (x) { var end = log(x) + x; while (log(end) < end); };",
    1,
  ],
  "a parameter that a loop reads again": [
    "exports.run = function (x) { while (log() < 9) { var y = log(x) + x; log(y, y); } };",
    1,
  ],
  "a variable that the next turn of a loop reads": [
    "exports.run = function (x) { var sum = log(); while (x--) { log(sum++); var y = log(x); log(y, y); } };",
    1,
  ],
  "a variable that a loop's last step reads": [
    "exports.run = function (x) { for (var n = log(); log() < 9; log(n++)) { var y = log(); log(y, y); } };",
    1,
  ],
  "a variable without a first value in a loop": [
    "exports.run = function (x) { while (x--) { var old; log(old); old = log(x); var y = log(); log(y, y); } };",
    1,
  ],
  "a variable that only one branch declares": [
    "exports.run = function (x) { if (x > 9) { var y = log(); log(y, y); } var z = log(); if (x) exports.run(x - 1); log(z, z, x); };",
    1,
  ],
  "a variable that a closure reads later": [
    "exports.run = function (x) { function f() { log(x); } var y = log(); log(y, y, [1, 2].map(f), f()); };",
    2,
  ],
  "a spent name that a closure hides": [
    "exports.run = function (x) { var y = log(x); [7].forEach(function (x) { log(x, y, y); }); };",
    2,
  ],
  "a function's own name": [
    "exports.run = function self(x) { if (x) self(x - 1); var y = log(); log(y, y, x); };",
    1,
  ],
  "a copy of what changes later": [
    "exports.run = function (x) { var copy = x; [1].forEach(function () { x++; }); log(copy, copy, x); };",
    2,
  ],
  "a copy whose original is hidden": [
    "exports.run = function (x) { var copy = x; [1].forEach(function (x) { log(copy, copy, x); }); log(x); };",
    2,
  ],
};

const logOf = (start, module) =>
  start("var logged = [], exports = {};").eval(`
    function log() { return logged.push([].slice.call(arguments)); }
    (function () { ${module} })();
    [exports.run(4), logged]`);

describe("squeezing", (test) => {
  for (const [name, [module, functions]] of Object.entries(CASES))
    test.both(`keeps the meaning of ${name}`, (start) => {
      const small = minifyForEspruino(module);
      assert.deepEqual(logOf(start, small), logOf(start, module));
      assert.equal(small.match(/function/g).length, functions, small);
    });

  test("lets each new variable take the place of a spent one", () => {
    const module = `exports.run = function (x) {
      var a = log(x); log(a, a); if (log()) { var b = log(); log(b, b); }
    };`;
    assert.doesNotMatch(minifyForEspruino(module), /var/);
  });

  test("keeps the block of a branch that is seldom taken", () => {
    const module = `function seldom(test) { return test; }
      exports.run = function (x) { if (seldom(x < 0)) log(1); else log(2); };`;
    assert.match(
      minifyForEspruino(module),
      /^exports\.run=function\((\w)\)\{if\(\1<0\)\{log\(1\)\}else log\(2\)\};$/,
    );
  });
});
