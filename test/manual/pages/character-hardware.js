import assert from "node:assert/strict";
import { errorOf } from "../../support/checks.js";
import { readProjectFile } from "../../support/files.js";

export const samples = {
  Boiler: {
    shows: { ST7066U: "Boiler\n64°C" },
    check: (board) => assert.equal(board.ST7066U.backlight, false),
  },
  Greenhouse: { shows: { AiP31068: "Greenhouse\n18°C" } },
  "Door open": {
    shows: { AiP31068: "Door open\n" },
    check: (board) => assert.deepEqual(board.AiP31068.color, [1, 0.4, 0]),
  },
  Departures: {
    shows: {
      ST7066U: "Departures\n10:05  Harbour                Platform 1",
      "ST7066U-2": "10:20  Airport                Platform 4\n10:35  Old Town",
    },
    check(board) {
      const error = errorOf(
        board,
        "half.connect(D3, D4, D28, D29, D30, D31, { cols: 40, rows: 4 })",
      );
      assert.ok(readProjectFile("docs/character-hardware.md").includes(`\n${error}\n`), error);
    },
  },
  "My own": {
    shows: { ST7066U: "My own\nconnection" },
    check(board) {
      assert.equal(board.ST7066U.backlight, true);
      board.i2c.failWrite({ afterWrites: 2 });
      assert.throws(() => board.run('lcd.show("lost")'), /no acknowledge/);
      board.run("lcd.backlight(false)");
      assert.deepEqual(
        [board.ST7066U.text, board.ST7066U.backlight],
        ["My own\nconnection", false],
      );
    },
  },
};
