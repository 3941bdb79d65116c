import assert from "node:assert/strict";
import {
  characterApp,
  CONNECTIONS,
  FULL_SCREEN,
  I2C_LINKS,
  PANEL,
  START_UP_PAUSE,
} from "../support/characters.js";
import { describe } from "../support/suite.js";

const START_STATES = ["8-bit", "4-bit", ...Array(16).keys()];
const EVERYTHING = `lcd.createChar(1, [1, 2, 3]); lcd.print("${FULL_SCREEN}"); lcd.scroll(3); lcd.home(); lcd.cursor();
  lcd.write(65); lcd.clear(); lcd.setEntryMode(false); lcd.print("x"); lcd.init(); lcd.show("done\\n\\xff\\0\\xf0")`;

describe("ST7066U timing at the slowest oscillator", (test) => {
  for (const connection of ["4-bit pins", "8-bit pins"]) {
    for (const pinWriteTime of [0.075, 0.1, 0.13, 0.5, 1.7, 5])
      test.both(`holds on ${connection} at ${pinWriteTime} µs a pin`, (start) => {
        const board = start(
          ...characterApp(connection, { ...PANEL, rw: "D3" }, { pinWriteTime }),
        ).run(EVERYTHING);
        assert.deepEqual(
          board.eval("lcd.setEntryMode(true); lcd.setCursor(0, 1); lcd.status(); lcd.read(3)"),
          [0xff, 0, 0xf0],
        );
      });

    test.both(`takes at most twice the chip's own time on ${connection}`, (start) => {
      const board = start(...characterApp(connection, PANEL));
      const times = () => [board.clock.now, board.displays[0].port.busyMicroseconds];
      const before = times();
      board.run(`lcd.setCursor(0, 0); lcd.print("${FULL_SCREEN}")`);
      const [taken, needed] = times().map((time, n) => time - before[n]);
      assert.ok(taken <= 2 * needed, `${taken} µs for ${needed} µs`);
    });
  }

  for (const link of I2C_LINKS)
    for (const bitrate of [50_000, 100_000, 140_000, 150_000, 250_000, 400_000])
      test.both(`holds at ${bitrate / 1000} kHz (${link})`, (start) => {
        const [code, options] = characterApp(link, PANEL);
        const board = start(`I2C1.setup({ bitrate: ${bitrate} }); ${code} ${EVERYTHING}`, options);
        assert.equal(board.displays[0].lines[0].trim(), "done");
      });

  test.both("paces an own function that takes no time", (start) => {
    const board = start(
      `var lcd = require("ST7066U").HD44780(function (byte, isCommand) {
         digitalWrite(D1, !isCommand);
         [byte >> 4, byte].forEach(function (nibble) {
           digitalWrite([D31, D30, D29, D28], nibble); digitalWrite(D2, 1); digitalWrite(D2, 0);
           ${START_UP_PAUSE}
         });
       }, { cols: 16, rows: 2 }); ${EVERYTHING}`,
      characterApp("4-bit pins")[1],
    );
    assert.equal(board.displays[0].lines[0].trim(), "done");
  });

  // An own function times its nibbles itself, and the AiP31068 has no nibbles.
  for (const connection of Object.keys(CONNECTIONS).filter((name) => !/own|AiP/.test(name)))
    test.both(`connect and init succeed from all 18 start states on ${connection}`, (start) => {
      const [connect, options] = characterApp(connection, PANEL);
      const board = start("", options);
      for (const state of START_STATES) {
        board.displays[0].powerCycle();
        board.displays[0].port.setState(state);
        assert.equal(
          board.run(`${connect} lcd.print("from ${state}")`).displays[0].text,
          `from ${state}\n`,
        );
        board.displays[0].port.setState(state);
        assert.equal(board.run('lcd.init(); lcd.print("!")').displays[0].text, `from ${state}!\n`);
      }
    });
});
