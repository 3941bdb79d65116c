import assert from "node:assert/strict";
import { describe } from "../support/suite.js";

const OUT_OF_MEMORY = "a board would have run out of memory";

/** Each grows on its second line. */
const GROWING = [
  "var a = [];\nwhile (true) a.push(a.length);",
  "var a = [];\nfor (var n = 0; ; a[n++] = { n: n });",
  'let s = "";\ndo s += "sixteen letters."; while (s);',
  'var s = "x";\nfor (;;) s += s;',
  "var a = [1];\nfor (;;) a = a.concat(a);",
  "var list;\nfor (;;) list = { next: list };",
  "var a = [];\nfor (;;) try { a.push(new Uint8Array(60000)); } catch (error) {}",
  '(function () { var o = {}, n = 0;\nfor (;;) o["k" + n++] = n; })();',
  'function Log() { this.text = ""; }\nLog.prototype.add = function () { this.text += "x".repeat(99); }; setInterval(Log.prototype.add.bind(new Log()), 1);',
  "(function () { const a = [];\nsetInterval(() => a.push(new Float32Array(100)), 1); })();",
  "Promise.resolve([]).then(function (a) {\nfor (;;) a.push(1); }).catch(print);",
  "\nnew Uint8Array(1e9);",
  "\nnew Array(1e9).fill(0);",
  '\n"x".repeat(1e8);',
  "\nGraphics.createArrayBuffer(30000, 30000, 1);",
  "\nE.toString({ data: 1, count: 1e9 });",
  "\nfor (;;) setTimeout(print, 1e6);",
  "\nfor (;;) setWatch(print, BTN);",
];

describe("an app that allocates without end", (test) => {
  test("is stopped, with the line", (start) => {
    for (const code of GROWING)
      assert.throws(
        () => start(code).advance(3_600_000),
        { message: RegExp(`^app.js:2: .*${OUT_OF_MEMORY}`) },
        code,
      );
    assert.ok(process.resourceUsage().maxRSS < 400_000);
  });

  test("is stopped in a module too", (start) => {
    const modules = { log: "var all = [];\nexports.add = function (x) { all.push(x); };" };
    const board = start('setInterval(require("log").add, 1, "x".repeat(200));', { modules });
    assert.throws(() => board.advance(60_000), { message: RegExp(`^log:2: .*${OUT_OF_MEMORY}`) });
  });

  test.needs("SLOW_TESTS")("is stopped where only closures hold its data", (start) => {
    const code = "var f;\nfor (;;) f = (function (g) { return function () { return g; }; })(f);";
    assert.throws(() => start(code), RegExp(OUT_OF_MEMORY));
  });

  test.real("is stopped", (start) => {
    const grow = "a.push(new Uint8Array(9000))";
    for (const code of [`for (;;) ${grow};`, `setInterval(() => ${grow}, 1);`])
      assert.throws(() => start(`var a = []; ${code}`).advance(3_600_000), RegExp(OUT_OF_MEMORY));
  });
});

describe("checkpoints", (test) => {
  test("let an app pass that keeps little of what it makes", (start) => {
    const board = start(`var kept = [], turns = 0;
      setInterval(function () {
        if (kept.push(new Uint8Array(2000)) > 100) kept.shift();
        turns++;
      }, 1);`);
    assert.equal(board.advance(20_000).eval("turns"), 20_000);
  });

  test("change no result, and run none of the app's getters", (start) => {
    const board = start(`var log = [], o = { get a() { log.push("getter"); } };
      var strict = function () { "use strict"
        o; return this; };
      var pair = (a) => (b) => ({ a: a, b: b });
      for (var i = 0; i < 2; i++) for (var j in [1, 2]) if (+j) log.push(i); else continue;
      do log.push("do"); while (!log)
      class A { constructor() { this.x = 1; } }
      class B extends A { constructor() { super(); let y = this.x; log.push(y); } }
      new B(); log.push(strict() === undefined, pair(1)(2));`);
    assert.deepEqual(board.eval("log"), [0, 1, "do", 1, true, { a: 1, b: 2 }]);
  });

  test("name the endless loop, and not those before it or inside it", (start) => {
    const loop = "for (var i = 0; i < 9; i++);\nwhile (i)\n  for (var j = 0; j < 9; j++);";
    for (const code of [loop, `setTimeout(function () { ${loop} }, 1);`])
      assert.throws(() => start(code, { timeout: 200 }).advance(5), {
        message: /^app.js:2: the app ran for 0.2 s without returning/,
      });
  });
});
