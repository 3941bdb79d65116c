import assert from "node:assert/strict";

export const hello = {
  shows: {
    ST7548: [
      "###..........",
      ".............",
      "....#####....",
      "...##...#....",
      "...#....#....",
      "...##...#....",
      "....#####....",
      ".....##......",
    ],
  },
  // The circle's four ends, and its empty centre.
  check: ({ ST7548 }) =>
    assert.deepEqual(
      [[29, 36], [69, 36], [49, 16], [49, 56], [49, 36]].map(([x, y]) => ST7548.pixel(x, y)),
      [true, true, true, true, false],
    ), // prettier-ignore
};

export const samples = { "g.drawCircle(49, 36, 20)": hello };
