// The safety net: a program shows the same with today's modules as with each release. Against the
// last one, the character and graphics drivers also put the same on the bus, at the same time.

import fc from "fast-check";
import { formatEntry } from "../../dist/host/sim.js";
import { ADD_ON_CONNECTIONS, CONNECTIONS } from "../support/characters.js";
import { holds } from "../support/checks.js";
import {
  ANY_NUMBER,
  characterProgram,
  glassOf,
  graphicsProgram,
  playBoth,
  segmentProgram,
} from "../support/programs.js";
import { FIRST_RELEASE, LAST_RELEASE, releasedModule } from "../support/releases.js";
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
const onGlass = (board, outcome) => ({
  outcome: typeof outcome === "string" ? outcome.split(" ", 2) : outcome,
  ...glassOf(board),
});

const onBus = (board, outcome) => ({
  ...onGlass(board, outcome),
  now: board.clock.now,
  ...board.trace.splice(0).map(formatEntry),
});

const withCalls = (change) => (program) => ({
  ...program,
  calls: program.calls.map((call) => ({ ...call, ...change(call, program) })),
});

/** After a fault in its second write, the first release moved the cursor twice for one raw step. */
const sparingCursorSteps = withCalls(({ code, fault }) =>
  fault && /write\((1[6-9]|2[0-3]),true/.test(code) ? { fault: { ...fault, afterWrites: 0 } } : {},
);

/** On a panel, both releases dropped a `\r` that now goes back to the start of the row. */
const sparingLoneReturns = withCalls(({ code }, { connect }) =>
  connect.includes('"cols"') ? { code: code.replace(/\\r(?!\\n)/g, "") } : {},
);

const characters = (...draw) => characterProgram(...draw).map(sparingLoneReturns);
const segments = segmentProgram(30, segmentValue);

/** The modules to take from the release, the runs, the programs, and what must be the same. */
const CASES = {
  [FIRST_RELEASE]: {
    ST7066U: [["ST7066U"], 60, characters(30).map(sparingCursorSteps), onGlass],
    AiP16C22: [["AiP16C22"], 24, segments, onGlass],
    ST7548: [["ST7548"], 8, graphicsProgram(16), onGlass],
  },
  [LAST_RELEASE]: {
    ST7066U: [["ST7066U"], 32, characters(24, { wrap: fc.boolean() }), onBus],
    ...Object.fromEntries(
      ADD_ON_CONNECTIONS.map((link) => [
        link,
        [["ST7066U", CONNECTIONS[link].addOn], 2, characters(16, {}, [link]), onBus],
      ]),
    ),
    AiP16C22: [["AiP16C22"], 8, segments, onGlass],
    ST7548: [["ST7548"], 4, graphicsProgram(16), onBus],
  },
};

for (const [release, cases] of Object.entries(CASES))
  describe(`against the modules of ${release}`, (test) => {
    for (const [name, [modules, runs, anyProgram, observe]] of Object.entries(cases)) {
      const trace = observe === onBus;
      const title = `${name} ${trace ? "sends" : "shows"} the same after every call`;
      test.needs("GIT_HISTORY").both(title, (start, engine) => {
        const released = modules.map((module) => [module, releasedModule(release, module)]);
        holds(engine, runs, anyProgram, (program) => {
          playBoth(start, program, [Object.fromEntries(released), {}], observe, { trace });
        });
      });
    }
  });
