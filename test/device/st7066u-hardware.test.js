// What is special to the add-ons for other hardware. The driver's own tests run on them too.

import assert from "node:assert/strict";
import { formatWarning } from "../../dist/host/sim.js";
import { characterApp, CONNECTIONS, PANEL } from "../support/characters.js";
import { errorOf, rejects, traffic } from "../support/checks.js";
import { describe, takeViolations } from "../support/suite.js";
import { trimmedFor } from "../support/trimming.js";

const trimmed = (app, keep) => trimmedFor(app, { keep }).texts;

for (const [link, usual, other, assumed] of [
  ["MCP23008", "0x20", "0x24", "ST7066U (20x4, ROM 0B, at 0x24 on I2C1)"],
  ["AiP31068", "0x3E", "0x3C", "AiP31068 (20x4, ROM A00, at 0x3C on I2C1)"],
])
  describe(`the module for the ${link}`, (test) => {
    const { addOn } = CONNECTIONS[link];
    const connect = (options = "") => `require("${addOn}").connect(I2C1, ${options || undefined})`;

    test.both(`is at ${usual}, or at an address that may be text`, (start) => {
      for (const [address, options] of [
        [usual, ""],
        [other, `{ address: ${other} }`],
        [other, `{ address: "${other}", cols: "16" }`],
      ]) {
        const board = start("", characterApp(link, {}, { wired: { address } })[1]);
        assert.equal(board.run(`${connect(options)}.print("here")`).displays[0].text, "here\n");
      }
    });

    test.both("is followed without a wiring, and its options are checked", (start) => {
      const options = `{ address: "${other}", cols: 20, rows: 4, rw: D3 }`;
      const board = start(`I2C1.setup({}); ${connect(options)}.show([1, 2, 3, 4]);`);
      assert.deepEqual(
        [board.assumptions, board.activeDisplays.map(({ text }) => text)],
        [[assumed], ["1\n2\n3\n4"]],
      );
      assert.match(board.warnings.map(formatWarning).join(), /^[^,]*unknown option "rw"/);
    });

    test.both("names a bad address or rate before it sends anything", (start) => {
      const board = start("", characterApp(link)[1]);
      assert.match(errorOf(board, connect("{ address: 0 }")), /address must be \d+ to \d+, not 0$/);
      rejects(board, connect('{ address: "twenty" }'), addOn, "address");
      rejects(board, connect("{ cols: 41 }"), "ST7066U", "cols");
      rejects(board, `I2C1.setup({ bitrate: 400001 }); ${connect()}`, addOn, "bitrate");
    });

    test.both("sends a line of 40 characters in one write", (start) => {
      const board = start(...characterApp(link, { cols: 40 }));
      assert.equal(traffic(board, `lcd.print("${"x".repeat(40)}")`).writes, 1);
    });

    test.both("takes up a new rate at init", (start) => {
      const board = start(...characterApp(link, PANEL));
      board.run(
        'lcd.print("slow "); I2C1.setup({ bitrate: 400000 }); lcd.init(); lcd.print("fast")',
      );
      assert.equal(board.displays[0].text, "slow fast\n");
    });
  });

describe("an MCP23008 whose registers were reset", (test) => {
  const shown = ({ ST7066U }) => [ST7066U.text, ST7066U.backlight];

  test.both("is set up again by the call after a bus error", (start) => {
    const board = start(...characterApp("MCP23008", PANEL)).run('lcd.print("kept")');
    board.i2c.failWrite();
    assert.throws(() => board.run('lcd.print("lost")'), /no acknowledge/);
    board.ST7066U.powerCycle();
    assert.equal(board.ST7066U.backlight, false);
    assert.deepEqual(shown(board.run('lcd.print("!")')), ["kept!\n", true]);
  });

  test.both("is set up again by init, after texts have run through all its registers", (start) => {
    for (const link of ["MCP23008", "fast MCP23008"]) {
      const board = start(...characterApp(link, PANEL));
      for (const text of ["", "a", "Hello, world", "\\xff\\x00\\x55"]) {
        board.run("lcd.clear()").ST7066U.powerCycle();
        board.advance(50).run(`lcd.print("${text}"); lcd.show("unseen");`);
        assert.notEqual(board.ST7066U.text, "unseen\n");
        takeViolations(board);
        assert.deepEqual(shown(board.run("lcd.init()")), ["unseen\n", true]);
      }
    }
  });

  test.both("is set up again where the display itself kept its power", (start) => {
    const board = start(...characterApp("MCP23008", PANEL)).run('lcd.print("kept")');
    board.run("I2C1.writeTo(0x20, 5, 0); I2C1.writeTo(0x20, 10, 0, 0xff);");
    // The lines that were let go make a pulse that is no driver's.
    board.ST7066U.port.interrupt();
    takeViolations(board);
    assert.deepEqual(shown(board.run("lcd.init()")), ["kept\n", true]);
  });
});

describe("an AiP31068", (test) => {
  test.both("keeps both lines on during init", (start) => {
    const board = start(...characterApp("AiP31068", PANEL, { trace: true })).run("lcd.init()");
    const functionSets = board.trace.filter(({ message }) => message.includes("function set"));
    assert.deepEqual([...new Set(functionSets.map(({ message }) => message.slice(0, 2)))], ["38"]);
  });

  test.both("has no backlight but one on a pin", (start) => {
    rejects(start(...characterApp("AiP31068")), "lcd.backlight(false)", "ST7066U", "backlight");
    const board = start(...characterApp("AiP31068", { backlight: "D4" }));
    assert.deepEqual(
      ["", "lcd.backlight(false)"].map((code) => board.run(code).pins.output("D4")),
      [true, false],
    );
  });
});

describe("trimming for other hardware", (test) => {
  test("keeps the add-on's connect and not the driver's, or all with --keep", () => {
    const app = 'require("AiP31068").connect(I2C1).print(1);';
    assert.doesNotMatch(trimmed(app).ST7066U, /shiftOut|scroll/);
    assert.match(trimmed(app, ["AiP31068"]).ST7066U, /scroll/);
  });

  test("lights a backlight that the app never switches", (start) => {
    const [app, options] = characterApp("MCP23008");
    assert.equal(start(app, { ...options, modules: trimmed(app) }).ST7066U.backlight, true);
    const own = `var heard = [];
      require("ST7066U").connectLink(function (on) { heard.push(on); }, function () {}, {}, function (on) { heard.push(on); });`;
    assert.deepEqual(start(own, { modules: trimmed(own) }).eval("heard"), [1, 1]);
  });
});
