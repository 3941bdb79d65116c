import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { PICTURES } from "../../docs/pictures/pictures.js";
import { toPNG, toText } from "../../dist/host/sim.js";
import { ROOT } from "../support/files.js";
import { CONNECT, tableOf, TABLES, withGlass } from "../support/glasses.js";
import { describe } from "../support/suite.js";

const pixelsOf = (png) => PNG.sync.read(png).data;

describe("pictures", (test) => {
  test("in the manual are what the simulator draws today, and all differ", () => {
    const drawn = Object.entries(PICTURES).map(([name, draw]) => [name, pixelsOf(draw())]);
    for (const [name, pixels] of drawn)
      assert.ok(
        pixels.equals(pixelsOf(readFileSync(`${ROOT}docs/pictures/${name}.png`))),
        `${name}: run npm run pictures`,
      );
    assert.equal(new Set(drawn.map(([, pixels]) => pixels.toString("latin1"))).size, drawn.length);
  });

  test("draw segments as digits, with the text below", (start) => {
    const board = start(`${CONNECT} lcd.print("4.7")`, withGlass(TABLES.four));
    const rows = toText(board.displays)
      .split("\n")
      .map((row) => row.slice(1, 14).trimEnd());
    assert.deepEqual(rows.slice(2, 7), [
      "        ━━━",
      "┃   ┃      ┃",
      " ━━━",
      "    ┃      ┃",
      "     •",
    ]);
    assert.match(toText(board.displays), /^digits: 4\.7$/m);
  });

  test("change with the cursor, a glyph and the backlight", (start) => {
    const board = start('var lcd = require("ST7066U").connectI2C(I2C1); lcd.print("\\0");');
    const steps = [
      "",
      "lcd.cursor()",
      "lcd.cursor(true)",
      "lcd.createChar(0, [1]); lcd.noCursor()",
      "lcd.backlight(false)",
    ];
    assert.equal(
      new Set(steps.map((code) => toPNG([board.run(code).ST7066U]).toString("latin1"))).size,
      steps.length,
    );
  });

  test("keep names as text", (start) => {
    const name = "\x1b[2J<b>";
    const board = start(
      `${CONNECT} lcd.set("\\x1b[2J<b>", true)`,
      withGlass(tableOf([name, "x".repeat(5000)]), { name }),
    );
    assert.match(toText(board.displays), /^\\x1b\[2J<b>\nmarks: \\x1b\[2J<b>\n$/);
    assert.ok(PNG.sync.read(toPNG(board.displays)).width < 700);
  });
});
