// Natives paint any glass as the last release did, which went cell by cell.

import assert from "node:assert/strict";
import fc from "fast-check";
import { glassModule, parseGlass } from "../../dist/host/sim.js";
import { holds, traffic } from "../support/checks.js";
import { readProjectFile, readReference } from "../support/files.js";
import { CONNECT, TABLES, withGlass } from "../support/glasses.js";
import { ANY_NUMBER } from "../support/programs.js";
import { LAST_RELEASE, releasedModule } from "../support/releases.js";
import { describe } from "../support/suite.js";

const { constantFrom: among } = fc;
const listOf = (item, minLength, maxLength = minLength) => fc.array(item, { minLength, maxLength });

const starbursts = {};
new Function("exports", glassModule(parseGlass(TABLES.starburst)))(starbursts);

/** A digit's strokes, and the most cells of its colon. */
const PLAIN = [7, 0];
const WITH_COLON = [7, 2];
const STARBURST = [14, 2];

/** The fewer cells there are to draw from, the more of them are shared. */
function glassWithin(first, last) {
  const cell = fc.integer({ min: first, max: last });
  const cells = fc.oneof(cell, listOf(cell, 1, 3), listOf(cell, 9, 15));
  const orNone = fc.oneof({ arbitrary: cell, weight: 4 }, fc.constant(-1));
  const digitOf = ([strokes, colonCells]) =>
    fc
      .tuple(listOf(orNone, strokes), listOf(orNone, 0, 1), listOf(cell, 0, colonCells))
      .map(([own, point, colon]) => [...own, ...(point.length ? [...point, ...colon] : [])]);
  const digits = fc
    .tuple(
      listOf(fc.tuple(fc.constant(-1), cell), 0, 1),
      among([PLAIN], [WITH_COLON], [STARBURST], [WITH_COLON, STARBURST]).chain((kinds) =>
        listOf(fc.oneof(...kinds.map(digitOf)), 1, 7),
      ),
    )
    .map((parts) => parts.flat());
  const field = fc.record({ digits, minus: cells }, { requiredKeys: ["digits"] });
  return fc.record({
    fields: fc.record({ A: field, on: field }),
    marks: fc.record({ A: cells, dot: cells, bat1: cells, bat2: cells }),
    font: fc.constant(starbursts.font),
  });
}

const ANY_VALUE = fc.oneof(
  ANY_NUMBER,
  fc.integer({ min: -20, max: 200 }),
  fc.string({ unit: among(..."011289AbW -°.,:"), maxLength: 9 }),
  ANY_NUMBER.map((number) => number.toFixed(2)),
  among(null, "9:05", "23:59", "1.:2", 9.9999, -0.004, 1e15),
);

const PRINT_OPTIONS = fc.record(
  {
    field: among("A", "on"),
    decimals: among(0, 1, 2, 3, 9, "2"),
    zeros: fc.boolean(),
    align: among("left", "right"),
  },
  { requiredKeys: ["field"] },
);

const callOf = (method, ...args) =>
  fc.tuple(...args).map((values) => `lcd.${method}(${JSON.stringify(values).slice(1, -1)});`);

const ANY_CALL = fc.oneof(
  { arbitrary: callOf("print", ANY_VALUE, PRINT_OPTIONS), weight: 12 },
  {
    arbitrary: callOf("set", among("A", "dot", "bat"), among(0, 1, 2, 1.5, "1", null, true)),
    weight: 4,
  },
  callOf("setSegment", fc.nat(43), fc.nat(3), fc.boolean()),
  callOf("write", fc.nat(18), listOf(fc.nat(255), 4)),
  callOf("clear"),
);

/** Both modules side by side, each on a bus that only records. */
const PLAY = `function play(module, glass, calls) {
  var sent = [];
  var bus = { writeTo: function () { sent.push(E.toUint8Array([].slice.call(arguments)).join()); } };
  calls(require(module).connect(bus, { glass: glass }), sent);
  return sent;
}`;

describe("AiP16C22 on any glass", (test) => {
  test.needs("GIT_HISTORY").both("sends the bytes that the last release sent", (start, engine) => {
    const board = start(PLAY, { modules: { released: releasedModule(LAST_RELEASE, "AiP16C22") } });
    const glass = fc.oneof(glassWithin(0, 175), glassWithin(24, 40), glassWithin(150, 175));
    holds(engine, 100, glass, listOf(ANY_CALL, 24), (given, calls) => {
      const steps = calls.map((call) => `sent.push(${JSON.stringify(call)}); ${call}`).join("");
      const [ours, released] = ["AiP16C22", "released"].map((module) =>
        board.eval(
          `play("${module}", ${JSON.stringify(given)}, function (lcd, sent) { ${steps} })`,
        ),
      );
      assert.deepEqual(ours, released);
    });
  });

  function assertLastDigitIsShort(start, table) {
    const board = start(CONNECT, withGlass(table));
    for (const { name, digits } of board.AiP16C22.glass.fields) {
      const tens = Number("1".repeat(digits.length - 1)) * 10;
      const print = (last) => traffic(board, `lcd.print(${tens + last}, { field: "${name}" })`);
      print(0);
      for (let last = 1; last <= 9; last++) {
        const { writes, bytes } = print(last);
        assert.ok(writes === 1 && bytes <= 6, `${bytes} bytes in ${writes} writes for ${name}`);
      }
    }
  }

  test.both("sends at most 6 bytes for a change of the last digit", (start) => {
    const weather = readProjectFile("examples/weather/glass.csv");
    for (const table of [weather, TABLES.four, TABLES.clock, TABLES.starburst, TABLES.panel])
      assertLastDigitIsShort(start, table);
  });

  test.needs("LCD_REFERENCE")("does so on real glasses too", (start) => {
    for (const name of [
      "thermo-hygrometer",
      "six-digits",
      "four-digits-by-com",
      "room-sensor",
      "nine-starbursts",
    ])
      assertLastDigitIsShort(start, readReference(`glasses/${name}.csv`));
  });

  test.both("needs no Graphics", (start) => {
    const app = `global.Graphics = undefined; ${CONNECT} lcd.print(-1.5);`;
    const board = start(app, withGlass(TABLES.four));
    assert.deepEqual([board.eval("typeof Graphics"), board.AiP16C22.text()], ["undefined", "-1.5"]);
  });
});
