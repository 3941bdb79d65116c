// The letters show what they showed in the release at be1c281.

import assert from "node:assert/strict";
import { displayOf, lettersApp, ROMS, span, utf8 } from "../support/letters.js";
import { releasedModule } from "../support/releases.js";
import { describe } from "../support/suite.js";

const SIGNS = span(0xa0, 0x21f) + span(0x390, 0x4a0) + span(0x2000, 0x2040) + span(0x3000, 0x3100);
const ACCENTS = span(0x300, 0x330);
const WITH_ACCENTS = [..."aeSuyеиІ1ń"].flatMap((base) => [...ACCENTS].map((mark) => base + mark));

/** Each cell as its code in the ROM, or as its dots. */
function dotsAfter(board, code) {
  const display = displayOf(board.run(code));
  return display.codes.flat().map((cell) => (cell < 8 ? display.glyph(cell).join() : cell));
}

describe("ST7066U-letters beside its release", (test) => {
  for (const rom of ROMS)
    test.needs("GIT_HISTORY")(`shows the same dots on ${rom}`, (start) => {
      const [app, options] = lettersApp({ rom });
      const modules = { "ST7066U-letters": releasedModule("be1c281", "ST7066U-letters") };
      const boards = [start(app, options), start(app, { ...options, modules })];
      const signs = [...SIGNS, ...WITH_ACCENTS];
      // Twelve are more than there are slots. The second round gives those that lacked one their turn.
      for (const order of [signs, signs.toReversed()])
        for (let at = 0; at < order.length; at += 12) {
          const code = `lcd.show(${utf8(order.slice(at, at + 12).join(""))})`;
          assert.deepEqual(...boards.map((board) => dotsAfter(board, code)), code);
        }
    });
});
