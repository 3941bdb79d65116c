// The safety net: a program shows the same with today's modules as with the released ones.

import fc from "fast-check";
import { holds } from "../support/checks.js";
import {
  ANY_NUMBER,
  characterProgram,
  glassOf,
  graphicsProgram,
  playBoth,
  segmentProgram,
} from "../support/programs.js";
import { FIRST_RELEASE, releasedModule } from "../support/releases.js";
import { describe } from "../support/suite.js";

/** Text with a number in it, or a colon that has no place, has been corrected since. */
const segmentValue = (glass) =>
  fc.oneof(
    ANY_NUMBER,
    fc
      .string({
        unit: fc.constantFrom(..."0112AbC -°.", ...(glass === "clock" ? ":" : "")),
        maxLength: 8,
      })
      .filter((text) => !/^ *(-|\d*\.)[\d.]/.test(text)),
  );

/** Errors now say more, so only their subject counts. */
const observe = (board, outcome) => ({
  outcome: typeof outcome === "string" ? outcome.split(" ", 2) : outcome,
  ...glassOf(board),
});

/** After a fault in its second write, the release moved the cursor twice for one raw step. */
const sparingCursorSteps = ({ calls, ...program }) => ({
  ...program,
  calls: calls.map(({ code, fault }) => ({
    code,
    fault: fault && /write\((1[6-9]|2[0-3]),true/.test(code) ? { ...fault, afterWrites: 0 } : fault,
  })),
});

describe("against the released modules", (test) => {
  for (const [name, runs, anyProgram] of [
    ["ST7066U", 60, characterProgram(30).map(sparingCursorSteps)],
    ["AiP16C22", 24, segmentProgram(30, segmentValue)],
    ["ST7548", 8, graphicsProgram(16)],
  ])
    test.needs("GIT_HISTORY").both(`${name} shows the same after every call`, (start, engine) => {
      const released = { [name]: releasedModule(FIRST_RELEASE, name) };
      holds(engine, runs, anyProgram, (program) => {
        playBoth(start, program, [released, {}], observe);
      });
    });
});
