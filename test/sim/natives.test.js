import assert from "node:assert/strict";
import { errorOf } from "../support/checks.js";
import { folderWith } from "../support/files.js";
import { describe } from "../support/suite.js";

/** What the real interpreter answers; the stand-ins must agree. */
const EXPRESSIONS = [
  [
    'E.toUint8Array(1, "ab", [[258], new Int16Array([-1])], { data: [7, 8], count: 2 })',
    [1, 97, 98, 2, 255, 7, 8, 7, 8],
  ],
  ["E.toUint8Array(new Uint16Array([0x102]).buffer)", [2, 1]],
  ['E.toString(72, "i", [])', "Hi"],
  [
    "var to = new Uint16Array(3); E.mapInPlace(new Uint8Array([0x12, 0x30]), to, [5, 6, 7, 0x800], 4); to",
    [6, 7, 0x800],
  ],
  [
    "var to = new Uint8Array(3); E.mapInPlace(E.toArrayBuffer('\\x12'), to, undefined, -4); to",
    [2, 1, 0],
  ],
  [
    '[btoa("a"), btoa("ab"), btoa("abc"), atob("YWI"), atob("YQ==")]',
    ["YQ==", "YWI=", "YWJj", "ab", "a"],
  ],
  ["new Uint8Array(new Uint8Array([1, 2, 3]).buffer, 1, 0)", [2, 3]],
  ["Array.isArray(new Uint8Array(2).slice())", true],
  ['var a = new Uint8Array(2); a.set("abc", 1); a', [0, 97]],
  [
    "[(99.96).toFixed(1), (9.9999).toFixed(2), (1.5).toFixed(), (-21.44).toFixed(1), (3).toFixed(2)]",
    ["99.9", "9.99", "1", "-21.4", "3.00"],
  ],
  ["[typeof {}.on, typeof [].emit, typeof RangeError]", ["function", "function", "undefined"]],
  ["[E.clip(5, 0, 3), E.sum([1.5, 2])]", [3, 3.5]],
  [
    "setTime(86400 + 3600); [new Date().getDate(), new Date().getHours(), new Date(2020, 1, 3, 4).getHours()]",
    [2, 1, 4],
  ],
];

describe("the natives", (test) => {
  test.both("answer alike on both engines", (start) => {
    const board = start();
    for (const [code, value] of EXPRESSIONS) assert.deepEqual(board.eval(code), value, code);
  });

  test.both("write and read the last pin of a list as bit 0", (start) => {
    const board = start(
      "digitalWrite([D1, D2, D3], 6); digitalWrite([D4, D5], true); digitalWrite(6, 2); shiftOut([D7, D8], { repeat: 2 }, 0x4);",
    );
    assert.deepEqual(
      [1, 2, 3, 4, 5, 6, 7, 8].map((n) => Number(board.pins.output(`D${n}`))),
      [1, 1, 0, 1, 1, 1, 0, 1],
    );
    assert.equal(board.setInput("D10", true).eval("digitalRead([D10, D11])"), 2);
    assert.match(errorOf(board, "digitalWrite(undefined, 1)"), /Invalid pin/);
  });

  test.both("notice a missing acknowledge only on hardware I2C", (start) => {
    const board = start();
    assert.match(errorOf(board, "I2C1.writeTo(0x50, 1)"), /no acknowledge from 0x50/);
    assert.equal(errorOf(board, "new I2C().writeTo(0x50, 1)"), undefined);
    assert.equal(board.i2c.totals.microseconds, 180);
  });

  test.both("run timers in order, on the virtual clock", (start) => {
    const board = start(`
      var tick = setInterval(function () { print("tick", Math.round(getTime())); }, 1000);
      setTimeout(function (word) { Promise.resolve(word).then(print); clearInterval(tick); }, 2500, "done");
      clearTimeout(setTimeout(print, 10));`);
    assert.deepEqual(board.advance(3_600_000).console, ["tick 1", "tick 2", "done"]);
    assert.equal(board.pendingTimers, 0);
  });

  test.both("watch a button for presses", (start) => {
    const board = start("setWatch(function (e) { print(e.state); }, BTN, { repeat: true });");
    for (const level of [true, false, true]) board.setInput("BTN", level);
    assert.deepEqual(board.console, ["true", "true"]);
  });

  test.both("carry text both ways", (start) => {
    const board = start('console.log("21°C Ω", [1, { a: "b" }])');
    assert.deepEqual(
      [board.console, board.eval('"Öl → 😀"')],
      [['21°C Ω [1,{"a":"b"}]'], "Öl → 😀"],
    );
  });

  test("fail clearly where there is no stand-in", (start) => {
    for (const code of [
      "peek8(0)",
      "E.FFT([1])",
      "Graphics.createArrayBuffer(8, 8, 1).floodFill(1, 1)",
      "Graphics.createArrayBuffer(8, 8, 16)",
    ])
      assert.throws(() => start(code), /has no stand-in/);
    assert.deepEqual(start("var peek8 = function () { return 3; }; print(peek8(0));").console, [
      "3",
    ]);
  });

  test.both("let an app ask which board it is on", (start) => {
    assert.deepEqual(start("print(typeof Pixl, !global.Bangle)").console, ["undefined true"]);
  });
});

describe("the board", (test) => {
  test.both("finds modules beside the app, and takes a URL for its file name", (start) => {
    const folder = folderWith({
      "app.js":
        'print(require("one").n + require("two"), typeof require("https://example.invalid/dist/ST7548.min.js").connect);',
      "one.js": "exports.n = 1;",
      "modules/two.js": "module.exports = 2;",
    });
    assert.deepEqual(start().runFile(`${folder}/app.js`).console, ["3 function"]);
    assert.throws(() => start('require("nothing")'), /Module .?nothing.? not found/);
  });

  test.both(
    "names the file and line of an error, also in a timer, a module or a driver",
    (start) => {
      const modules = { broken: "\n\nexports.f = function () {\n  missing();\n};" };
      const place = (code) => {
        try {
          start(code, { modules }).advance(10);
        } catch ({ file, line }) {
          return `${file}:${line}`;
        }
      };
      assert.equal(place("var a = 1;\nmissing();"), "app.js:2");
      assert.equal(place("var a = 1;\n\nvar b = );"), "app.js:3");
      assert.equal(place("\nsetTimeout(function () {\n  var a;\n  a.b.c = 1;\n}, 1);"), "app.js:4");
      assert.equal(place('require("broken").f();'), "broken:4");
      assert.equal(place('\n\nrequire("ST7548").connect(I2C1, { bias: 1 });'), "app.js:3");
    },
  );

  test.both("reports a rejected promise and a thrown string", (start) => {
    assert.throws(
      () => start('Promise.resolve().then(function () { throw Error("late"); });'),
      /late/,
    );
    assert.throws(() => start('throw "words";'), /words/);
    assert.deepEqual(start('Promise.reject("x").catch(print);').console, ["x"]);
  });

  test.both("stops an app that never returns", (start) => {
    assert.throws(
      () => start("", { timeout: 300 }).run("while (true) getTime();"),
      /ran for 0.3 s without returning/,
    );
  });

  test("keeps a decoded trace on request", (start) => {
    const { trace } = start('require("ST7066U").connectI2C(I2C1).print("A")', { trace: true });
    assert.equal(trace.at(-1).message, "write 41 to DDRAM 00");
  });
});
