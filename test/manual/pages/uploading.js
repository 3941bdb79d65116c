import assert from "node:assert/strict";

export const samples = {
  "Still here": {
    shows: { ST7066U: "Still here\n" },
    check: (board) => assert.equal(board.powerCycle().ST7066U.text, "Still here\n"),
  },
};
