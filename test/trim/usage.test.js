// What trimming makes of apps as people write them.

import assert from "node:assert/strict";
import { readProjectFile } from "../support/files.js";
import { describe } from "../support/suite.js";
import { trimmedFor } from "../support/trimming.js";

const CONNECT = 'require("ST7066U").connectI2C(I2C1, 0x27, { cols: 16, rows: 2 })';
const LCD = `var lcd = ${CONNECT};`;
const WHOLE = readProjectFile("dist/ST7066U.min.js");

/** Each leaves "ok" on the glass, and none needs `scroll`. With modules of its own, it is a pair. */
const FOLLOWED = {
  "a display in a second variable": `${LCD} var screen = lcd; screen.show("ok");`,
  "a display that is never named": `${CONNECT}.show("ok");`,
  "a module in a variable": 'var M = require("ST7066U"); M.connectI2C(I2C1).print("ok");',
  "a driver out of lcd": 'var all = require("lcd"); all.ST7066U.connectI2C(I2C1).print("ok");',
  "a display that is set later": `var lcd; function onInit() { lcd = ${CONNECT}; } onInit(); lcd.show("ok");`,
  "a display as an argument": `function greet(to) { to.show("ok"); } greet(${CONNECT});`,
  "a display in an object": `var app = { screen: ${CONNECT} }; app.screen.show("ok");`,
  "a display in a list": `[${CONNECT}].forEach(function (each) { each.show("ok"); });`,
  "a display that is returned": `function open() { return ${CONNECT}; } open().show("ok");`,
  "a display as a global's property": `${LCD} global.lcd.show("ok");`,
  "a method in brackets": `${LCD} lcd["show"]("ok");`,
  "a method without its display": `${LCD} setTimeout(lcd.print, 1, "ok");`,
  "a method in a variable": `var say = ${CONNECT}.print; say("ok");`,
  "a method of the app's own": `${LCD} lcd.greet = function () { this.show("ok"); }; lcd.greet();`,
  "a method on the prototype": `${LCD} lcd.__proto__.greet = function () { this.show("ok"); }; lcd.greet();`,
  "a call in text that reaches a timer": `${LCD} var jobs = { greet: 'lcd.show("ok")' }; setTimeout(jobs.greet, 1);`,
  "a method that is asked for": `${LCD} if ("home" in lcd) lcd.print("ok");`,
  "options in the address's place": 'require("ST7066U").connectI2C(I2C1, { cols: 16 }).show("ok");',
  "a backpack's map, whose check is called once":
    'require("ST7066U").connectI2C(I2C1, { backpack: { rs: 0 } }).print("ok");',
  "an entry mode without a cursor": `${LCD} lcd.print("ok"); lcd.setEntryMode(true);`,
  "a size that is worked out":
    'var n = "8"; require("ST7066U").connectI2C(I2C1, 0x27, { cols: n * 2 }).show("ok");',
  "a method that only a module calls": [
    `require("view").greet(${CONNECT});`,
    { view: 'exports.greet = function (lcd) { lcd.show("ok"); };' },
  ],
  "a display that a module makes": [
    'require("screen").show("ok");',
    { screen: `module.exports = ${CONNECT};` },
  ],
};

/** The same, with what must be kept for it. */
const UNKNOWABLE = [
  [
    'var size = { cols: 16 };\nrequire("ST7066U").connectI2C(I2C1, 0x27, size).show("ok");',
    "every option of ST7066U, since the options are not a plain literal (app.js:2)",
  ],
  [
    'var rom = "A00"; require("ST7066U").connectI2C(I2C1, 0x27, { rom: rom }).print("ok");',
    "every ROM, since rom is not written out (app.js:1)",
  ],
  [
    `${LCD}\nlcd["sh" + "ow"]("ok");`,
    "every method of ST7066U, since a method's name may be computed (app.js:2)",
  ],
  [`${LCD} eval('lcd.show("ok")');`, "all of ST7066U, since eval may run any code (app.js:1)"],
  [
    `${LCD} setTimeout('lcd.show("ok")', 1);`,
    "all of ST7066U, since text is run as code (app.js:1)",
  ],
  [
    `${LCD} lcd.show("ok"); function later() { require("https://example.com/menu.js"); }`,
    "all of ST7066U, since a module comes from a URL (app.js:1)",
  ],
  [
    '(function (M) { M.connectI2C(I2C1).print("ok"); })(require("ST7066U"));',
    "all of ST7066U, since the module is passed on (app.js:1)",
  ],
];

function runTrimmed(start, app, { modules, keep } = {}) {
  const { texts, note } = trimmedFor(app, { modules, keep });
  const board = start(`I2C1.setup({}); ${app}`, { modules: { ...modules, ...texts } });
  board.advance(5);
  return { board, texts, note, text: board.ST7066U.text.trim() };
}

describe("trimming", (test) => {
  for (const [name, given] of Object.entries(FOLLOWED))
    test.both(`follows ${name}`, (start) => {
      const [app, modules] = [given].flat();
      const { texts, note, text } = runTrimmed(start, app, { modules });
      assert.deepEqual([text, note], ["ok", undefined]);
      assert.doesNotMatch(texts.ST7066U, /scroll|connect8/);
    });

  for (const [app, kept] of UNKNOWABLE)
    test(`keeps ${kept}`, (start) => {
      const { texts, note, text } = runTrimmed(start, app);
      assert.deepEqual([text, note], ["ok", `Kept ${kept}`]);
      assert.equal(texts.ST7066U === WHOLE, kept.startsWith("all of"));
    });

  test("gives each driver of lcd as a module of its own, and none that is not used", () => {
    const app = 'var all = require("lcd"); all.ST7548.connect(I2C1); all.AiP16C22.connect(I2C1);';
    assert.deepEqual(Object.keys(trimmedFor(app).texts), ["ST7548", "AiP16C22", "lcd"]);
  });

  test("follows a chain of graphics calls to a computed name", (start) => {
    const app = `var g = require("ST7548").connect(I2C1).clear(), name = "setMode"; g.reset()[name]("full");`;
    const { texts, note } = trimmedFor(app);
    assert.match(note, /every method of ST7548/);
    assert.equal(start(app, { modules: texts }).eval("g.status().mode"), "full");
  });

  test("carries only the ROM that is named", (start) => {
    const appWith = (rom) => `require("ST7066U").connectI2C(I2C1, { rom: "${rom}" }).print("Ω");`;
    const runs = ["0B", "A00", "A02"].map((rom) => runTrimmed(start, appWith(rom)));
    assert.deepEqual(
      runs.map(({ board }) => board.ST7066U.ddram[0]),
      [0xde, 0xf4, 0x9a],
    );
    for (const { texts } of runs) assert.equal(texts.ST7066U.match(/" 0 /g).length, 1);
  });

  test.both("keeps a method for the console when asked to", (start) => {
    assert.doesNotMatch(trimmedFor(LCD).texts.ST7066U, /show|print/);
    const { board } = runTrimmed(start, LCD, { keep: ["show", "print"] });
    board.run('lcd.show(" k"); var say = lcd.print; say("o");');
    assert.equal(board.ST7066U.text.trim(), "ok");
  });

  test("keeps an add-on's method when asked to", () => {
    const app = `${LCD} require("ST7066U-widgets").use(lcd);`;
    const hasBar = (keep) => /\bbar\b/.test(trimmedFor(app, { keep }).texts["ST7066U-widgets"]);
    assert.deepEqual([[], ["bar"]].map(hasBar), [false, true]);
  });

  test("keeps a whole driver when asked to, and refuses a name that none has", () => {
    assert.equal(trimmedFor(LCD, { keep: ["ST7066U"] }).texts.ST7066U, WHOLE);
    assert.throws(() => trimmedFor(LCD, { keep: ["shwo"] }), /--keep shwo: no driver.* show/);
  });
});
