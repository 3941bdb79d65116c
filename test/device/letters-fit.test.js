// ST7066U-letters with a trimmed driver: what they show, and what they take of a Puck.js.

import assert from "node:assert/strict";
import { characterApp, PANEL } from "../support/characters.js";
import { peakAtConsole, typeAtConsole } from "../support/console.js";
import { displayOf, lettersApp, utf8 } from "../support/letters.js";
import { describe } from "../support/suite.js";
import { trimmedBundle, trimmedFor } from "../support/trimming.js";

const NO_PANEL = { cols: undefined, rows: undefined };

describe("ST7066U-letters, trimmed", (test) => {
  for (const [connection, options, work, text] of [
    ["4-bit pins", NO_PANEL, 'lcd.print("aŁ"); lcd.print("ź")', "aŁź\n"],
    ["backpack", { rom: "0B" }, 'lcd.show("ąćęńśźżő"); lcd.show("č\\néГa")', "č\néΓa"],
    [
      "MCP23008",
      { rom: "A02" },
      'lcd.print("ńЖ"); lcd.createChar(7, [1]); lcd.print("\\7")',
      "ńЖ\x07\n",
    ],
    [
      "AiP31068",
      { rows: 1, font: 10 },
      'lcd.setCursor(5, 0); lcd.setEntryMode(false); lcd.print("ąćęńś")',
      " sńęćą",
    ],
  ])
    test.both(`shows the same on ${connection}`, (start) => {
      const [connect, boardOptions] = lettersApp(options, { connection });
      const { texts, note } = trimmedFor(connect + work);
      assert.equal(note, undefined);
      assert.equal(
        displayOf(start(connect + work, { ...boardOptions, modules: texts })).text,
        text,
      );
    });

  test("follows the display that use returns, and a driver in lcd", (start) => {
    const app = `require("ST7066U-letters")
      .use(require("lcd").ST7066U.connectI2C(I2C1, { cols: 16, rom: "A00" })).show("Plzeň");`;
    const { texts } = trimmedFor(app);
    assert.equal(displayOf(start(app, { modules: texts })).text, "Plzeň\n");
    assert.doesNotMatch(Object.values(texts).join(), /createChar/);
  });

  test("still says that it needs the option rom", (start) => {
    const app = 'require("ST7066U-letters").use(require("ST7066U").connectI2C(I2C1));';
    assert.throws(() => start(app, { modules: trimmedFor(app).texts }), /option rom/);
  });

  test("costs an app without it nothing", () => {
    const { texts } = trimmedFor(
      `${characterApp("backpack", PANEL)[0]} lcd.createChar(0, [1]); lcd.show("a");`,
    );
    assert.deepEqual(Object.keys(texts), ["ST7066U"]);
    assert.doesNotMatch(texts.ST7066U, /\bput\b|\boptions\b|\.ram\[/);
  });

  test.needs("ESPRUINO_PUCK")(
    "fits a Puck.js's RAM with the driver, and works on byte strings",
    async () => {
      const app = `I2C1.setup({}); ${lettersApp()[0]}
      lcd.show(${utf8("Съешь ещё этих\nмягких булок, да")});
      lcd.show(${utf8("Gdan\u0301sk „ガ” 5 €\n")} + "\\xd6l 21\\xb0");
      print([].slice.call(lcd.ram, 0x80, 0x8f) + ";" + [].slice.call(lcd.ram, 0xc0, 0xc6));`;
      const script = trimmedBundle(app);
      const { output, blocks } = await typeAtConsole(script);
      const slotsHidden = output.trim().replace(/\b[0-7]\b/g, "#");
      assert.equal(
        slotsHidden,
        "71,100,97,#,115,107,32,34,182,222,34,32,53,32,#;#,108,32,50,49,223",
      );
      const peak = await peakAtConsole(script, { within: 32 });
      assert.ok(blocks <= 1200, `${blocks} blocks after`);
      assert.ok(peak <= 1500, `${peak} blocks at the peak`);
    },
  );
});
