// A trimmed app does what the whole one does: each byte on the bus, at the same microsecond.

import assert from "node:assert/strict";
import fc from "fast-check";
import { formatEntry } from "../../dist/host/sim.js";
import { ADD_ON_CONNECTIONS } from "../support/characters.js";
import { holds } from "../support/checks.js";
import {
  ANY_NUMBER,
  characterProgram,
  glassOf,
  graphicsProgram,
  playBoth,
  segmentProgram,
  textOfProgram,
} from "../support/programs.js";
import { describe } from "../support/suite.js";
import { trimmedFor } from "../support/trimming.js";

const anyText = fc.oneof(
  fc.string({ unit: fc.constantFrom(..."0112AbC -°.,:"), maxLength: 8 }),
  fc.constantFrom(null, undefined),
);

const observe = (board, outcome) => ({
  outcome,
  ...glassOf(board),
  now: board.clock.now,
  ...board.trace.splice(0).map(formatEntry),
});

describe("a trimmed driver", (test) => {
  for (const [name, runs, anyProgram] of [
    ["ST7066U", 16, characterProgram(20, { wrap: fc.boolean() })],
    ...ADD_ON_CONNECTIONS.map((link) => [link, 2, characterProgram(12, {}, [link])]),
    ["AiP16C22, with numbers", 4, segmentProgram(16, () => ANY_NUMBER)],
    ["AiP16C22, with text", 4, segmentProgram(16, () => fc.oneof(ANY_NUMBER, anyText))],
    ["ST7548", 4, graphicsProgram(10)],
  ])
    test.both(`${name} sends, shows and throws what the whole one does`, (start, engine) => {
      holds(engine, runs, anyProgram, (program) => {
        const { texts, note } = trimmedFor(textOfProgram(program));
        assert.equal(note, undefined);
        playBoth(start, program, [{}, texts], observe, { trace: true });
      });
    });
});
