// The widgets and the menu in whole apps: the examples, trimming, and a Puck.js's memory.

import assert from "node:assert/strict";
import { findSamples, readDrivers } from "../../build/playground-contents.mjs";
import { typeAtConsole } from "../support/console.js";
import { readProjectFile } from "../support/files.js";
import { EXAMPLE_UPLOADS } from "../support/memory.js";
import { describe } from "../support/suite.js";
import { trimmedBundle, trimmedFor } from "../support/trimming.js";
import { glassOf, widgetsApp } from "../support/widgets.js";

const [MENU, CLOCK] = ["menu", "clock"].map((name) =>
  readProjectFile(`examples/st7066u-${name}.js`),
);

describe("the examples with widgets and a menu", (test) => {
  for (const [form, prepare] of Object.entries({ whole: String, trimmed: trimmedBundle })) {
    test.both(`the clock shows the time and blinks, ${form}`, (start) => {
      const board = start(`setTime(${(23 * 60 + 59) * 60 + 58});`).run(prepare(CLOCK));
      assert.deepEqual(glassOf(board), ["≡≡█ ▀≡█•█≡≡ █≡█", "█▄▄ ▄▄█•▄▄█ ▄▄█"]);
      assert.deepEqual(glassOf(board.advance(1100)), ["≡≡█ ▀≡█ █≡≡ █≡█", "█▄▄ ▄▄█ ▄▄█ ▄▄█"]);
      assert.deepEqual(glassOf(board.advance(1000)), ["█▀█ █▀█•█▀█ █▀█", "█▄█ █▄█•█▄█ █▄█"]);
    });

    test.both(`two buttons work the settings, ${form}`, (start) => {
      const board = start(prepare(MENU));
      const after = (presses) => {
        for (const pin of [...presses].map((key) => (key === "n" ? "BTN" : "D28")))
          board.setPressed(pin, true).advance(100).setPressed(pin, false).advance(100);
        return glassOf(board);
      };
      assert.deepEqual(after(""), ["Settings", ">Heater      Off"]);
      assert.deepEqual(after("snsnn"), [" Heater       On", "*Target       22"]);
      assert.deepEqual(after("snnnsns"), ["Heater 1.0", ">< Back"]);
      assert.deepEqual(after("s"), [" Print", ">About"]);
      assert.deepEqual(board.console, ["Target 22, minutes 30"]);
    });
  }

  test("the playground offers both, and their modules", () => {
    const apps = findSamples().map(({ app }) => app);
    assert.ok(apps.includes(MENU) && apps.includes(CLOCK));
    assert.ok(["widgets", "menu"].every((name) => readDrivers()[`ST7066U-${name}`]));
  });

  test.needs("ESPRUINO_PUCK")("both draw on a Puck.js, whose strings are bytes", async () => {
    // A slot's code reads as #.
    const row = (cell) => `print(E.toString(lcd.ram).substr(${cell}, 16).replace(/[^ -~]/g, "#"));`;
    const outputOf = async (app) =>
      (await typeAtConsole(trimmedBundle(app), { setup: "var BTN=D3;" })).output.trim();
    assert.equal(
      await outputOf(`${MENU}next(); select(); next(); ${row(0xc0)}`),
      "*Target       21",
    );
    assert.equal(
      await outputOf(`${CLOCK}lcd.show(lcd.big("17:40")); ${row(0x80)}`),
      "##  ####### ###",
    );
  });

  for (const example of EXAMPLE_UPLOADS)
    test.needs("ESPRUINO_PUCK")(
      `${example.name} takes at most ${example.blocks} blocks`,
      async () => {
        const { output, ranOut, blocks } = await typeAtConsole(example.text, example.options);
        assert.deepEqual([output.trim(), ranOut], ["", false]);
        assert.ok(blocks <= example.blocks, `it takes ${blocks}`);
      },
    );
});

describe("ST7066U-widgets and ST7066U-menu, trimmed", (test) => {
  const MENU_OF = (label) => `require("ST7066U-menu").list(lcd, { "${label}": { value: 1 } })`;
  const NO_PANEL = { cols: undefined, rows: undefined };

  for (const [connection, options, addOns, work, row] of [
    ["4-bit pins", NO_PANEL, ["widgets"], "lcd.print(lcd.bar(0.5, 3))", "█3"],
    ["AiP31068", { rom: "0B" }, ["widgets"], 'lcd.show(lcd.marquee("Ωé°x", 3, 1))', "é°x"],
    ["MCP23008", {}, ["widgets"], "lcd.show(lcd.big(7)); lcd.createChar(7, [1])", "▀▀█"],
    [
      "backpack",
      { rom: "A00" },
      ["widgets", "letters"],
      'lcd.show(lcd.fit("ń…", 5, "right") + lcd.bar(1, 1))',
      " ń...█",
    ],
    ["4-bit pins", { cols: 8, rom: "A00" }, ["letters"], MENU_OF("Żal…"), ">Żal.. 1"],
  ])
    test.both(`show what they should: ${work}`, (start) => {
      const [connect, boardOptions] = widgetsApp(options, { connection, addOns });
      const { texts, note } = trimmedFor(connect + work);
      assert.equal(note, undefined);
      assert.equal(glassOf(start(connect + work, { ...boardOptions, modules: texts }))[0], row);
    });

  test("leave out the widgets that the app does not call", () => {
    const textFor = (work) => trimmedFor(widgetsApp()[0] + work).texts["ST7066U-widgets"];
    assert.doesNotMatch(textFor('lcd.show(lcd.fit("a", 3))'), /\.(bar|big|marquee|slots)\b/);
    assert.doesNotMatch(textFor("lcd.show(lcd.bar(1, 3))"), /\.(fit|big|marquee)\b/);
  });

  test("still say that a menu needs the option cols", (start) => {
    const app = `var lcd = require("ST7066U").connectI2C(I2C1); ${MENU_OF("A")}`;
    assert.throws(() => start(app, { modules: trimmedFor(app).texts }), /option cols/);
  });
});
