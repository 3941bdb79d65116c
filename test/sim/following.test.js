import assert from "node:assert/strict";
import { glassModule, parseGlass } from "../../dist/host/sim.js";
import { only } from "../support/displays.js";
import { readProjectFile, ROOT } from "../support/files.js";
import { CONNECT, TABLES, withGlass } from "../support/glasses.js";
import { describe } from "../support/suite.js";

const TEXT = 'require("ST7066U")';
const PINS = "D1, D2, D28, D29, D30, D31";
const shown = (board) => board.activeDisplays.map(({ name, text }) => `${name}: ${text.trim()}`);

describe("without a wiring, the displays", (test) => {
  test.both("take the panel of a link that the app has written", (start) => {
    const board = start(`I2C1.setup({});
      function nibble(bits, rs) { bits = bits << 4 | 8 | rs; I2C1.writeTo(0x27, bits, bits | 4, bits); }
      function send(instruction, data, lowOnly) {
        if (!lowOnly) nibble(instruction >> 4, 0);
        nibble(instruction & 15, 0);
        E.toUint8Array(data).forEach(function (code) { nibble(code >> 4, 1); nibble(code & 15, 1); });
      }
      function prepare() { I2C1.writeTo(0x27, 8); }
      ${TEXT}.connectLink(prepare, send, { cols: 20, warp: false }).print("Hello");`);
    assert.deepEqual(
      [shown(board), board.assumptions],
      [["ST7066U: Hello"], ["ST7066U (20x2, ROM 0B, at 0x27)"]],
    );
    assert.match(board.warnings[0].message, /connectLink .* "warp"; did you mean "wrap"/);
  });

  test.both("take the pins, address, size, ROM and backpack of a connect call", (start) => {
    const calls = {
      [`connect(${PINS})`]: "16x2, ROM 0B, rs=D1 en=D2 d4=D28 d5=D29 d6=D30 d7=D31",
      "connect(1, 2, 3, 4, 5, 0, { cols: 8, rows: 1, rw: D7, backlight: B3 })":
        "8x1, ROM 0B, rs=D1 en=D2 rw=D7 backlight=B3 d4=D3 d5=D4 d6=D5 d7=D0",
      "connect8(A0, A1, [B0, B1, B2, B3, B4, B5, B6, B7])":
        "16x2, ROM 0B, rs=A0 en=A1 d0=B0 d1=B1 d2=B2 d3=B3 d4=B4 d5=B5 d6=B6 d7=B7",
      "connect(P6, P7, P8, P9, P10, P11)": "16x2, ROM 0B, rs=P6 en=P7 d4=P8 d5=P9 d6=P10 d7=P11",
      'connectI2C(I2C2, 0x3f, { cols: 20, rows: 4, rom: "A00" })': "20x4, ROM A00, at 0x3F on I2C2",
      'connectI2C(I2C1, 0x20, { backpack: "mjkdz" })': "16x2, ROM 0B, at 0x20 on I2C1",
      "connectI2C(I2C1, { cols: 16, split: true, backpack: { rs: 2, en: 0 } })":
        "16x1 split, ROM 0B, at 0x27 on I2C1",
      'connectI2C(I2C1, "0x26", { cols: "6", rows: 1, wrap: false })':
        "6x1, ROM 0B, at 0x26 on I2C1",
    };
    for (const [call, assumed] of Object.entries(calls)) {
      const board = start(`${TEXT}.${call}.print("Hello");`);
      assert.deepEqual(
        [shown(board), board.ST7066U.backlight, board.assumptions],
        [["ST7066U: Hello"], true, [`ST7066U (${assumed})`]],
      );
    }
  });

  test.both("grow to 20x4 for a setCursor to a lower row, but only without cols", (start) => {
    const board = start(`var lcd = ${TEXT}.connect(${PINS}); lcd.setCursor(0, 1); lcd.print("b");`);
    assert.equal(board.ST7066U.text, "\nb");
    board.run('lcd.setCursor(17, 3); lcd.print("end");');
    assert.equal(board.ST7066U.text, `\nb\n\n${" ".repeat(17)}end`);
    const narrow = start(`${TEXT}.connectI2C(I2C1, { cols: 16, rows: 4 }).setCursor(0, 3);`);
    assert.match(narrow.assumptions[0], /16x4/);
  });

  test.both("take the graphic glass's size, bonding, address and reset pin", (start) => {
    const board = start(`require("ST7548").connect(I2C1, function (g) { g.setPixel(1, 2).flip(); },
      { address: 0x3f, rst: D5, width: 90, height: 32, offset: 3, mirrorY: true, msb: true, voltage: 0 });`);
    const { pixels } = board.advance(1).ST7548;
    assert.deepEqual(
      [pixels.length, pixels[0].length, pixels[2][1], pixels.flat().filter(Boolean).length],
      [32, 90, true, 1],
    );
    assert.match(board.assumptions[0], /at 0x3F on I2C1, rst=D5/);
  });

  test.both("read the app's glass module as they would read its table", (start) => {
    const calls = {
      four: "lcd.print(-4.75)",
      clock: 'lcd.print("12:34")',
      meter: "lcd.print(-19.99)",
      starburst: 'lcd.print("Wk.7+")',
      panel: 'lcd.print(-1.5, { field: "A" }); lcd.set("bat", 2); lcd.set("frame", true)',
    };
    for (const [name, call] of Object.entries(calls)) {
      const { wiring, modules } = withGlass(TABLES[name]);
      const [wired, followed] = [{ wiring, modules }, { modules }].map((options) => {
        const { fields, marks } = start(CONNECT + call, options).AiP16C22.reading;
        return { texts: fields.map(({ name, text }) => [name, text]), marks };
      });
      assert.deepEqual(followed, wired, name);
      assert.match(wired.texts[0][1], /^ *-?[\dW][^\ufffd]+$/);
    }
  });

  test.both("multiply by address, bus and enable pin, and not by connecting again", (start) => {
    const board = start(`
      function soft(sda) { var bus = new I2C(); bus.setup({ scl: D9, sda: sda }); return bus; }
      function onInit() {
        var m = ${TEXT};
        [m.connect(${PINS}), m.connect(D1, D3, D28, D29, D30, D31), m.connectI2C(I2C1), m.connectI2C(I2C1, 0x26),
         m.connectI2C(I2C2), m.connectI2C(soft(D10)), m.connectI2C(soft(D11))]
          .forEach(function (lcd, n) { lcd.print(n + 1); });
      }`);
    const expected = [1, 2, 3, 4, 5, 6, 7].map((n) => `ST7066U${n > 1 ? `-${n}` : ""}: ${n}`);
    assert.deepEqual(shown(board.boot()), expected);
    assert.deepEqual(shown(board.powerCycle()), expected);
  });

  test.both("follow a driver however it arrives", (start) => {
    const source = readProjectFile("dist/ST7066U.min.js");
    const lazy = `Object.defineProperty(exports, "ST7066U", { get: function () { return require("inner"); } });
      Object.defineProperty(exports, "ST7548", { get: function () { throw Error("loaded"); } });`;
    const ways = [
      ['require("lcd").ST7066U'],
      ['require("lcd").ST7066U', { lcd: lazy, inner: source }],
      ['require("https://example.invalid/dist/ST7066U.min.js")'],
      [TEXT, { ST7066U: 'exports.connectI2C = require("inner").connectI2C;', inner: source }],
      [`Modules.addCached("ST7066U", ${JSON.stringify(source)});\n${TEXT}`, { ST7066U: "throw 1" }],
      [`Modules.addCached("ST7066U", function () {${source}});\n${TEXT}`, { ST7066U: "throw 1" }],
    ];
    for (const [driver, modules] of ways) {
      const board = start(`${driver}.connectI2C(I2C1, 0x21).print("Hi");`, { modules });
      assert.deepEqual(shown(board), ["ST7066U: Hi"], driver.slice(0, 50));
    }
  });

  test("read numbers that come as text, and skip a backpack's unknown signal", (start) => {
    const modules = { ST7066U: "exports.connectI2C = function () { return {}; };" };
    const options = {
      address: "0x3F",
      cols: "20",
      backpack: { rs: "2", en: "0", activeLow: 1, e: 0 },
    };
    const board = start(`${TEXT}.connectI2C(I2C1, ${JSON.stringify(options)})`, { modules });
    assert.deepEqual(board.assumptions, ["ST7066U (20x2, ROM 0B, at 0x3F on I2C1)"]);
  });

  test("say why a call that got no answer has no display", (start) => {
    const modules = { ST7548: "exports.connect = function (bus) { bus.writeTo(0x30, 0); };" };
    const board = start("I2C1.setup({});", { modules });
    assert.throws(
      () => board.run('require("ST7548").connect(I2C1, { address: 0x30 })'),
      /acknowledge/,
    );
    assert.match(board.warnings[0].message, /no display is wired .* address must be/);
  });

  test.both("leave the app's arguments as they are", (start) => {
    const modules = {
      ST7548: "exports.connect = function (bus, given) { return [this, bus, given]; };",
    };
    const board = start(
      `var options = { address: "0x3D", self: {} }; options.self.loop = options;
       var got = require("ST7548").connect(I2C1, options);`,
      { modules },
    );
    assert.deepEqual(
      board.eval(
        '[got[0] === require("ST7548"), got[1] === I2C1, got[2] === options, options.address]',
      ),
      [true, true, true, "0x3D"],
    );
    assert.equal(board.ST7548.address, 0x3d);
  });

  test.needs("ESPRUINO_DOCS")(
    "follow the stock module, and say why it breaks the timing",
    (start) => {
      const board = start("", { moduleFolders: [`${process.env.ESPRUINO_DOCS}/devices`] });
      board.ST7066U.port.checksTiming = false;
      board.run(`require("HD44780").connect(${PINS}).print("stock");`);
      assert.deepEqual(shown(board), ["ST7066U: stock"]);
      assert.match(board.warnings[0].message, /counts on a slow interpreter/);
    },
  );

  test("stay the models that a test took before the app ran", (start) => {
    const board = start();
    const { ST7066U } = board;
    board.run(`${TEXT}.connect(${PINS}).print("same");`);
    assert.equal(ST7066U.text, "same\n");
  });

  test.both("answer an app that probes for them at the usual addresses", (start) => {
    const card = start().runFile(`${ROOT}examples/st7548-bring-up.js`);
    assert.deepEqual(card.console, ["The display answers at 0x3C"]);
    const starter = start().runFile(`${ROOT}boards/puckjs/app.js`).advance(1100);
    assert.deepEqual([starter.console, starter.activeDisplays.length], [[], 3]);
  });

  test.both("stay as they were after a call that the driver refuses", (start) => {
    const board = start();
    for (const call of ["connectI2C(I2C1, 0x3f, { font: 9 })", `connect(${PINS}, { font: 9 })`])
      assert.throws(() => board.run(`${TEXT}.${call}`), /font/);
    assert.deepEqual([board.assumptions, board.displays.length], [[], 3]);
    assert.deepEqual(shown(board.run(`${TEXT}.connectI2C(I2C1).print(1)`)), ["ST7066U: 1"]);
  });

  test("cannot share an address, and a warning says so", (start) => {
    const modules = { glass: glassModule(parseGlass(TABLES.four)) };
    const board = start(`I2C1.setup({}); ${CONNECT}\n${TEXT}.connectI2C(I2C1, 0x3f);`, { modules });
    assert.match(board.warnings[0].message, /"AiP16C22" and "ST7066U" are both at address 0x3F/);
  });

  test("follow nothing where a wiring is given", (start) => {
    const board = start("", only({ controller: "ST7066U", cols: 6, rows: 1 }));
    assert.throws(() => board.run(`${TEXT}.connectI2C(I2C1, 0x3f)`), /no acknowledge/);
    board.run(`${TEXT}.connectI2C(I2C1, { cols: 20, rows: 1 }).print("cropped");`);
    assert.deepEqual([board.ST7066U.text, board.assumptions], ["croppe", []]);
  });
});
