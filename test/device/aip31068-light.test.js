import assert from "node:assert/strict";
import { formatWarning, toReport, toText } from "../../dist/host/sim.js";
import { errorOf, rejects } from "../support/checks.js";
import { only } from "../support/displays.js";
import { describe } from "../support/suite.js";
import { trimmedFor } from "../support/trimming.js";

const connect = (options) =>
  `I2C1.setup({}); var lcd = require("AiP31068").connect(I2C1, ${JSON.stringify(options)});`;
const colorOn = (board) => board.AiP31068.color.map((level) => +level.toFixed(2));

for (const rgb of [0x62, 0x60, 0x30])
  describe(`the coloured light at 0x${rgb.toString(16)}`, (test) => {
    const APP = connect({ cols: 16, rgb });

    test.both("starts white, and takes any colour, with black quite dark", (start) => {
      const board = start(APP);
      assert.deepEqual(colorOn(board), [1, 1, 1]);
      for (const color of ["1, 0, 0", "0, 1, 0", "0, 0, 1", "0.25, 0.5, 0.75"])
        assert.equal(colorOn(board.run(`lcd.setColor(${color})`)).join(", "), color);
      const { color, backlight } = board.run("lcd.setColor(0, 0, 0)").AiP31068;
      assert.deepEqual([color, backlight], [[0, 0, 0], false]);
      assert.deepEqual(board.warnings.map(formatWarning), []);
    });

    test.both("keeps its colour while it is switched off", (start) => {
      const board = start(APP).run("lcd.backlight(false); lcd.setColor(1, 0.5, 0); lcd.init();");
      assert.deepEqual(colorOn(board), [0, 0, 0]);
      assert.deepEqual(colorOn(board.run("lcd.backlight(true)")), [1, 0.5, 0]);
    });

    test.both("comes back with init, and after a bus error", (start) => {
      const board = start(APP).run('lcd.setColor(0, 1, 1); lcd.print("on");');
      board.AiP31068.powerCycle();
      assert.deepEqual(colorOn(board), [0, 0, 0]);
      assert.deepEqual(colorOn(board.run("lcd.init()")), [0, 1, 1]);
      board.i2c.failWrite();
      assert.throws(() => board.run('lcd.print("lost")'), /no acknowledge/);
      board.AiP31068.powerCycle();
      board.run('lcd.print("!")');
      assert.deepEqual([colorOn(board), board.AiP31068.text], [[0, 1, 1], "on!\n"]);
    });

    test.both("does the same when trimmed", (start) => {
      for (const [calls, color] of [
        ["", [1, 1, 1]],
        ["lcd.setColor(0, 0.5, 1);", [0, 0.5, 1]],
        ["lcd.backlight(false);", [0, 0, 0]],
      ]) {
        const app = APP + calls;
        assert.deepEqual(colorOn(start(app, { modules: trimmedFor(app).texts })), color);
      }
    });
  });

describe("the coloured light", (test) => {
  test("has the registers that Seeed's driver gives the same colour", (start) => {
    const registersAt = (rgb) =>
      start(`${connect({ rgb })} lcd.setColor(1, 0.5, 0);`).AiP31068.light.registers;
    // Red, green and blue are in 4, 3 and 2 of the one chip, and in 6, 7 and 8 of the other.
    assert.deepEqual(registersAt(0x62).slice(0, 5), [0, 0, 0, 128, 255]);
    const [control, , , , channels, , red, green] = registersAt(0x30);
    assert.deepEqual([control, channels, red, green], [0, 0b0101, 191, 95]);
  });

  test("is modelled for other drivers too", (start) => {
    const colorAfter = (rgb, ...writes) => {
      const board = start("I2C1.setup({});", only({ controller: "AiP31068", rgb }));
      return colorOn(board.run(writes.map((bytes) => `I2C1.writeTo(${rgb}, ${bytes});`).join("")));
    };
    assert.deepEqual(colorAfter(0x62, "0xa2, 51, 102, 255", "8, 0xff"), [0, 0, 0], "asleep");
    assert.deepEqual(colorAfter(0x62, "0, 0", "0xa2, 51, 102, 255", "8, 0xff"), [1, 0.4, 0.2]);
    assert.deepEqual(colorAfter(0x30, "4, 0x15", "6, 255", "7, 0"), [1, 0.01, 0.42]);
    assert.deepEqual(colorAfter(0x30, "4, 0x15", "0, 7"), [0, 0, 0], "reset");
  });

  test.both("names a bad address or level before it sends anything", (start) => {
    const board = start(connect({}));
    rejects(board, "lcd.setColor(1, 1, 1)", "AiP31068", "rgb");
    for (const rgb of [0, 0x61, "red", true]) rejects(board, connect({ rgb }), "AiP31068", "rgb");
    board.run(connect({ rgb: "0x30" }));
    rejects(board, "lcd.setColor(1, 255, 0)", "AiP31068", "g");
    rejects(board, "lcd.setColor(1, 1)", "AiP31068", "b");
    rejects(board, "lcd.setColor(NaN, 1, 1)", "AiP31068", "r");
    assert.deepEqual(colorOn(board.run("lcd.init()")), [1, 1, 1]);
  });

  test("fails at the other version's address", (start) => {
    const board = start("", only({ controller: "AiP31068", rgb: "0x30" }));
    assert.match(errorOf(board, connect({ rgb: 0x62 })), /no acknowledge from 0x62/);
  });

  test("shows in the report and in the terminal", (start) => {
    const board = start(`${connect({ rgb: 0x62 })} lcd.setColor(1, 0, 0);`);
    const report = toReport(board).displays.find(({ name }) => name === "AiP31068");
    assert.deepEqual(report.color, [1, 0, 0]);
    assert.match(
      toText([board.AiP31068], { color: true }),
      /48;2;246;96;96m[^]*\nlight: 1, 0, 0\n/,
    );
  });

  test("costs a trimmed app without it nothing", () =>
    assert.ok(trimmedFor(`${connect({})} lcd.print(1);`).texts.AiP31068.length <= 387));
});
