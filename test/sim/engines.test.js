import assert from "node:assert/strict";
import { readProjectFile } from "../support/files.js";
import { describe } from "../support/suite.js";

describe("a power-up", (test) => {
  test.both("runs the listeners for init, and then onInit", (start) => {
    const board = start('function onInit() { print(2); } E.on("init", function () { print(1); });');
    assert.deepEqual(
      [board.awaitsBoot, board.boot().console, board.awaitsBoot],
      [true, ["1", "2"], false],
    );
  });

  test("is awaited only by an app that does not start itself", (start) => {
    const apps = {
      "function onInit() {} save = print; save();": true,
      'function go() {} E.on("init", go);': true,
      "var a;": false,
      "function onInit() {} onInit();": false,
      "function onInit() {} setTimeout(onInit, 500);": false,
      'function go() {} E.on("init", go); setTimeout(go, 9);': false,
    };
    for (const [code, awaits] of Object.entries(apps))
      assert.equal(start(code).awaitsBoot, awaits, code);
  });
});

describe("a board shows nothing", (test) => {
  test("until a glass is lit, or a timer may light it", (start) => {
    const displays = {
      'require("ST7066U").connectI2C(I2C1)': 'd.print("a")',
      'require("ST7548").connect(I2C1)': "d.setPixel(1, 1).flip()",
      'require("AiP16C22").connect(I2C1, { glass: { marks: { m: 3 } } })': 'd.set("m", true)',
    };
    for (const [connect, draw] of Object.entries(displays))
      assert.deepEqual(
        ["", draw, "setTimeout(print, 9)"].map(
          (more) => start(`var d = ${connect}; ${more}`).showsNothing,
        ),
        [true, false, false],
      );
  });
});

describe("the engines", (test) => {
  test.both("let a module replace its exports, wherever it comes from", (start) => {
    const text = "exports = function () { return 1; }; module.exports.more = 2;";
    const board = start(
      `Modules.addCached("cached", "${text}"); require("Storage").write("stored", "${text}");`,
      { modules: { given: text } },
    );
    for (const name of ["given", "cached", "stored"])
      assert.equal(board.eval(`require("${name}")() + require("${name}").more`), 3);
  });

  test.both("take modules into their cache, as text or as a function", (start) => {
    const board = start(`
      Modules.addCached("a", "exports.n = 1;");
      Modules.addCached("b", function () { module.exports = { n: function () { return 2 + !exports; } }; });`);
    assert.deepEqual(board.eval('[require("a").n, require("b").n(), Modules.getCached()]'), [
      1,
      2,
      ["a", "b"],
    ]);
    assert.throws(() => board.run('Modules.removeCached("a"); require("a");'), /not found/);
  });

  test.both("blame the app for an error in a driver that its own text holds", (start) => {
    const driver = readProjectFile("dist/ST7066U.min.js").trim();
    const app = `Modules.addCached("ST7066U",function(){${driver}});
      var lcd = require("ST7066U").connectI2C(I2C1);
      lcd.setCursor(0, 9);`;
    assert.throws(() => start(app), { file: "app.js", line: 3 });
  });

  test.both("tell look-alike functions apart for the line of an error", (start) => {
    const app = `var lcd = require("ST7066U").connectI2C(I2C1);
      function one() {
        lcd.setCursor(0, 1);
      }
      function two() {
        lcd.setCursor(0, 9);
      }
      function three() {
        return lcd.setCursor(0, 8);
      }
      setTimeout(function () {
        one();
      }, 1);
      setTimeout(function () {
        absent();
      }, 2);
      var four = () =>
        [1].forEach((n) => {
          throw Error("mine");
        });`;
    const board = start(app);
    assert.throws(() => board.run("two()", ""), { file: "app.js", line: 6 });
    assert.throws(() => board.run("three()", ""), { line: 9 });
    assert.throws(() => board.run("four()", ""), { line: 19 });
    assert.throws(() => board.advance(5), { line: 15 });
  });

  test.both("give the line of an error or a warning beside text beyond ASCII", (start) => {
    const board = start(
      'I2C1.setup({}); var lcd = require("ST7066U").connectI2C(I2C1, { rom: "0B" });',
    );
    assert.throws(() => board.run('\nlcd.print("21°C", 1);\nprint("5 Ω"); absent();'), { line: 3 });
    assert.deepEqual(
      board.warnings.map(({ line }) => line),
      [2],
    );
  });

  test.both("take statements without semicolons, and names that are declared twice", (start) => {
    const modules = { two: "exports.a = 1 exports.b = 2" };
    const board = start(
      `var a = 1 const b = 2; let c = 1
      let c = 3
      function f(d) { let d = 4; { let c = 0; } return d }
      print(a, b, c, f(0), require("two").b)`,
      { modules },
    );
    assert.deepEqual(board.console, ["1 2 3 4 2"]);
    assert.throws(() => board.run("var e = 1 var f = 2\nabsent()"), { line: 2 });
  });

  test.both("give the line of an error in a promise", (start) => {
    const app = "new Promise((go) => setTimeout(go, 5)).then(() => {\n  var a;\n  absent();\n});";
    assert.throws(() => start(app).advance(10), { line: 3, message: /absent.* is not defined/ });
  });

  test("report an async function that throws, unless the app catches it", (start) => {
    const fails = "async function f() {\n  await 1;\n  throw Error('late');\n}\n";
    const sleep = "await new Promise((go) => setTimeout(go, 5));";
    for (const use of [
      "f()",
      "setTimeout(f, 5)",
      `(async () => { ${sleep} await f(); })()`,
      "f().then(print)",
    ])
      assert.throws(
        () => start(fails + use).advance(10),
        { message: "app.js:3: Error: late" },
        use,
      );
    for (const use of [
      "f().catch(print)",
      "(async () => { try { await f(); } catch (e) { print(e); } })()",
    ])
      assert.deepEqual(start(fails + use).advance(10).console, ["Error: late"]);
  });

  test("limit each turn of the app, and not the sum of them", (start) => {
    const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30);
    const board = start("setInterval(print, 1);", { timeout: 400, onConsole: pause });
    assert.equal(board.advance(15.5).console.length, 15);
  });
});
