import assert from "node:assert/strict";
import { Board, InputError } from "../../dist/host/sim.js";
import { folderWith } from "../support/files.js";
import { TABLES } from "../support/glasses.js";
import { describe } from "../support/suite.js";

const pins = (en) => ({ rs: "D1", en, data: ["D3", "D4", "D5", "D6"] });
const characters = (more) => ({ controller: "ST7066U", ...more });

describe("wirings", (test) => {
  test("name each mistake", () => {
    const mistakes = [
      [
        [{ controller: "AiP16C22" }, characters({ address: "0x3F" })],
        /"AiP16C22" and "ST7066U" are both at address 0x3F/,
      ],
      [
        [characters({ bus: "I2C1" }), characters()],
        /"ST7066U" and "ST7066U-2" are both at address 0x27/,
      ],
      [
        [characters({ name: "a" }), { controller: "ST7548", name: "a" }],
        /two displays are named "a"/,
      ],
      [[characters({ pins: pins("D1") })], /pin D1 is both rs of "ST7066U" and en of "ST7066U"/],
      [[characters({ pins: pins("D2") }), characters({ pins: pins("D2") })], /pin D2 is both en/],
      [[characters({ pins: pins("X9") })], /displays\[0\]\.pins\.en: must be a pin/],
      [[characters({ pins: pins("D2"), address: 39 })], /on pins has no bus, address or backpack/],
      [[characters({ colums: 16 })], /colums/],
      [[characters({ cols: 40, rows: 4 })], /cols is at most 20/],
      [[characters({ expander: "MCP23008", address: 0x3f })], /MCP23008 is at "0x20" to "0x27"/],
      [[characters({ expander: "MCP23008", backpack: "mjkdz" })], /as on Adafruit's backpack/],
      [[characters({ backpack: { rs: 1 } })], /two signals share a bit/],
      [
        [{ controller: "SSD1306" }],
        /displays\[0\]\.controller: must be ST7548, AiP16C22, ST7066U or AiP31068/,
      ],
      [
        [{ controller: "ST7548", address: "3C" }],
        /address: must be an address from "0x3C" to "0x3F"/,
      ],
      [[{ controller: "AiP16C22", glass: "absent.csv" }], /absent\.csv: no such file/],
    ];
    for (const [displays, message] of mistakes)
      assert.throws(
        () => new Board({ wiring: { displays } }),
        (error) => error instanceof InputError && message.test(error.message),
        String(message),
      );
    assert.throws(
      () => new Board({ wiring: { version: 2, displays: [] } }),
      /this release reads version 1/,
    );
  });

  test("let one address serve on two buses, and two displays share a parallel bus", (start) => {
    const displays = [
      characters({ bus: "I2C1" }),
      characters({ bus: "I2C2" }),
      characters({ pins: pins("D2") }),
      characters({ pins: pins("D7") }),
    ];
    const board = start(
      `var m = require("ST7066U");
       [m.connectI2C(I2C1), m.connectI2C(I2C2), m.connect(D1, D2, D3, D4, D5, D6), m.connect(D1, D7, D3, D4, D5, D6)]
         .forEach(function (lcd, n) { lcd.print(n); });`,
      { wiring: { displays } },
    );
    assert.deepEqual(
      board.displays.map(({ text }) => text.trim()),
      ["0", "1", "2", "3"],
    );
  });

  test("open a version 1 file in any Unicode, and find its glass beside it", () => {
    const text =
      '{ "version": 1, "displays": [{ "controller": "AiP16C22", "name": "Öl", "glass": "g.csv" }] }';
    for (const content of [text, `\ufeff${text}`, Buffer.from(`\ufeff${text}`, "utf16le")]) {
      const wiring = `${folderWith({ "w.json": content, "g.csv": TABLES.four })}/w.json`;
      assert.equal(new Board({ wiring }).display("Öl").glass.fields[0].digits.length, 4);
    }
  });
});
