import assert from "node:assert/strict";

export const samples = {
  "lcd.createChar(0, [0, 10": {
    shows: { ST7066U: "21.5°C\nÖl: 80%        \0" },
    check: ({ ST7066U }) => assert.deepEqual([...ST7066U.glyph(0)], [0, 10, 31, 31, 14, 4, 0, 0]),
  },
  "Load 10%": { shows: { ST7066U: "Load 20%\n" } },
  "[31, 31, 31": {
    shows: { ST7066U: "\0\0\0\n" },
    check: ({ ST7066U }) => assert.deepEqual([...ST7066U.glyph(0)], Array(8).fill(31)),
  },
  "wrap: false": { after: 2300, shows: { ST7066U: "train to the har\n" } },
  Pump: {
    shows: { ST7066U: "Pump\nrunning" },
    check(board) {
      board.ST7066U.powerCycle();
      assert.equal(board.advance(60_000).ST7066U.text, "Pump\nrunning");
    },
  },
};
