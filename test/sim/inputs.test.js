import assert from "node:assert/strict";
import { readProjectFile } from "../support/files.js";
import { describe } from "../support/suite.js";

describe("inputs", (test) => {
  test.both("are listed as the app comes to use them, without a display's pins", (start) => {
    const board = start(`
      var lcd = require("ST7066U").connect(D1, D2, D28, D29, D30, D31, { rw: D3 });
      lcd.status();
      LED.toggle(); LED.toggle();
      setWatch(function () {}, D7); BTN.read(); digitalRead(D7);
      setTimeout(function () { analogRead(D5); D4.analog(); E.getTemperature(); }, 10);`);
    assert.deepEqual(board.inputs, { buttons: ["D7", "BTN1"], analog: [], temperature: false });
    assert.deepEqual(board.advance(20).inputs, {
      buttons: ["D7", "BTN1"],
      analog: ["D5", "D4"],
      temperature: true,
    });
  });

  test.both("give analogRead the option's value", (start) => {
    const analog = (pin, seconds) => (pin === "D5" ? Math.round(seconds) / 4 : 1);
    const board = start("", { analog }).advance(1000);
    assert.deepEqual(board.eval("[analogRead(D5), analogRead(6)]"), [0.25, 1]);
  });

  test.both("leave their resting level while a button is pressed", (start) => {
    const board = start(`pinMode(D2, "input_pullup"); var seen = [];
      [BTN, D2].forEach(function (pin) {
        setWatch(function (e) { seen.push(e.state); }, pin, { repeat: true, edge: "both" });
      });`);
    for (const pin of ["BTN", "D2"])
      for (const pressed of [false, true, true, false]) board.setPressed(pin, pressed);
    assert.deepEqual(board.eval("seen"), [true, false, false, true]);
    assert.throws(() => board.setPressed("KNOB", true), /"KNOB" is not a pin/);
  });
});

describe("a scan of the bus", (test) => {
  test("puts no display into use", (start) => {
    const board = start(readProjectFile("examples/st7066u-finder.js"));
    assert.deepEqual(
      board.activeDisplays.map(({ name }) => name),
      ["ST7066U"],
    );
  });
});
