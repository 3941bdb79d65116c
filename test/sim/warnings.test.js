import assert from "node:assert/strict";
import { formatWarning } from "../../dist/host/sim.js";
import { CONNECT, TABLES, withGlass } from "../support/glasses.js";
import { describe } from "../support/suite.js";

const SETUP = "I2C1.setup({ scl: D1, sda: D2 });\n";
const TEXT = 'var lcd = require("ST7066U").connectI2C(I2C1, { cols: 16 });';
const warningsOf = (board) => board.warnings.map(formatWarning).join("\n");

const NEWER_SYNTAX = {
  "(async () => { await 1; })();": "async and await",
  "(function* () { yield 1; });": "a generator",
  "var { a } = { a: 1 }, [b] = [2];": "destructuring",
  "((a = 1) => a)();": "a default value",
  "Math.max(...[1]); ((...a) => a)();": "the operator ...",
  "global?.a;": "the operator ?.",
  "2 ** 3;": "the operator **",
  "global.a ||= 1;": "the operator ||=",
  '({ ["a"]: 1 });': "a computed key",
  "(class { #a; });": "a private name",
  "1n;": "a BigInt",
};

describe("warnings", (test) => {
  const { modules } = withGlass(TABLES.four);

  test.both("name an unknown option, the nearest known one and the line", (start) => {
    const mistakes = {
      'require("ST7548").connect(I2C1, { reset: D3 });': /"reset"; did you mean "rst"\?$/,
      'require("lcd").ST7548.connect(I2C1, function () {}, { addr: 0x3c });': /mean "address"/,
      'require("ST7066U").connectI2C(I2C1, { columns: 20 });': /"columns"; did you mean "cols"/,
      'require("ST7066U").connectI2C(I2C1, { ROM: "A00" });': /did you mean "rom"/,
      'require("AiP16C22").connect(I2C1, { zzz: 1 });': /"zzz"; the nearest is .* of glass, bias/,
      [`${CONNECT} lcd.print(1, { decimal: 1 });`]: /print ignores .* did you mean "decimals"/,
      [`${CONNECT} setInterval(function () { lcd.print(1, { zero: true }); }, 1);`]: /"zeros"/,
    };
    for (const [code, message] of Object.entries(mistakes)) {
      const text = warningsOf(start(SETUP + code, { modules }).advance(5));
      assert.match(text, /^app\.js:2: warning: [^\n]*$/, code);
      assert.match(text, message);
    }
  });

  test("name a misspelt signal of a backpack, also with a wiring", (start) => {
    const board = start(`${SETUP}require("ST7066U").connectI2C(I2C1, { backpack: { e: 2 } });`, {
      wiring: { displays: [{ controller: "ST7066U" }] },
    });
    assert.match(warningsOf(board), /"backpack.e"; did you mean "backpack.en"/);
  });

  test.both("name arguments that are ignored", (start) => {
    const mistakes = {
      'require("ST7548").connect(I2C1, 0x3d);': /connect ignores argument 2, which must be a func/,
      'require("AiP16C22").connect(I2C1, 0x3f, 4);': /argument 2, which[^]*argument 3; it/,
      [`${TEXT} lcd.print("a", 0, 1);`]: /print ignores arguments 2 to 3; it takes \(value\)/,
      [`${TEXT} lcd.show("a", "b");`]: /show ignores argument 2/,
      [`${TEXT} lcd.cursor(3, 1);`]: /cursor ignores argument 2; it takes \(block\)/,
      [`${TEXT} lcd.clear(1);`]: /clear ignores argument 1; it takes \(\)/,
      [`${CONNECT} lcd.print(1.25, 1);`]: /argument 2, which must be an object of options/,
    };
    for (const [code, message] of Object.entries(mistakes)) {
      const text = warningsOf(start(SETUP + code, { modules }));
      assert.match(text, /^app\.js:2: warning: /, code);
      assert.match(text, message);
    }
  });

  test.both("name the line that first uses a bus without setup", (start) => {
    const board = start(`\nfunction begin() {\n  ${TEXT}\n}\nbegin();\nnew I2C().writeTo(1, 2);`);
    assert.deepEqual(
      board.warnings.map(({ line, message }) => [line, message.split(" was used before")[0]]),
      [
        [3, "I2C1"],
        [6, "a software I2C"],
      ],
    );
  });

  test("name a function that is used before its declaration, in any syntax", (start) => {
    const early = {
      "f();\nfunction f() {}": 1,
      "\nsetTimeout(f, 5);\nfunction f() {}": 2,
      "function g() {\n  f();\n}\ng();\nfunction f() {}": 2,
      "(() => {\n  f();\n})();\nfunction f() {}": 2,
      "const g = () => {\n  let a = { f };\n  function f() {}\n};": 2,
      "class A { m() {\n  return `${f()}`;\n  function f() {} } }": 2,
    };
    for (const [code, line] of Object.entries(early))
      assert.match(
        warningsOf(start(code)),
        RegExp(`^app.js:${line}: .* f before its declaration.*$`),
        code,
      );
    const inModule = start('require("m")', { modules: { m: "\nexports.f = f;\nfunction f() {}" } });
    assert.match(warningsOf(inModule), /^m:2: /);
    assert.match(warningsOf(start("outer: for (;;) break outer;")), /no labels/);
  });

  test.both("name the syntax that Espruino lacks, once for each kind", (start, engine) => {
    for (const [code, what] of Object.entries(NEWER_SYNTAX)) {
      const heard = [];
      const run = () => start(`\n${code}\n{ ${code} }`, { onWarning: (each) => heard.push(each) });
      if (engine === "node") run();
      else assert.throws(run, { name: "AppError" }, code);
      const message = `the app uses ${what}, which Espruino lacks`;
      assert.deepEqual(heard, [{ message, file: "app.js", line: 2 }]);
    }
  });

  test("leave right programs alone", (start) => {
    const programs = [
      "setTimeout(() => f(), 5); function f() { f = 0; }",
      "var o = { f: 1, g() {} }; o.f; [1].map((f, g) => f ?? g); function f() {} function g() {}",
      "{ let f = 1; f++; } try {} catch (g) { g; } class A { f() {} } function f() {} function g() {}",
      `${SETUP}${TEXT} ["a", "b"].forEach(lcd.print); lcd.print("c", undefined); lcd.show(["d"]);
       lcd.write(65); lcd.createChar(0, [1]); lcd.home(); lcd.scroll(1); lcd.clear(); lcd.init();`,
      `${SETUP}require("ST7548").connect(I2C1, undefined, { rst: D3 });`,
    ];
    for (const code of programs) assert.equal(warningsOf(start(code).advance(10)), "", code);
  });
});
