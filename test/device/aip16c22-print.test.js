import assert from "node:assert/strict";
import fc from "fast-check";
import { errorOf, holds } from "../support/checks.js";
import { readProjectFile } from "../support/files.js";
import { CONNECT, digits, SEVEN, tableOf, TABLES, withGlass } from "../support/glasses.js";
import { describe } from "../support/suite.js";

/** Prints one after the other, so that anything stale would show. Blanks count. */
function assertPrints(start, table, prints) {
  const board = start(CONNECT, withGlass(table));
  for (const [args, expected] of prints)
    assert.equal(
      board.run(`lcd.print(${args})`).AiP16C22.reading.fields.at(-1).text,
      expected,
      `print(${args})`,
    );
}

/** What a field must show for the number `units / 10 ** scale`, by exact arithmetic. */
function expectedText({ digits, minus }, units, scale, decimals) {
  const full = digits.filter(({ kind }) => kind !== "half").length;
  const size = BigInt(Math.abs(units));
  const candidates = [];
  for (let places = 0; places <= (decimals ?? 20) && places < digits.length; places++) {
    if (places > 0 && digits.at(-1 - places).point.length === 0) continue;
    const whole =
      (2n * size * 10n ** BigInt(places) + 10n ** BigInt(scale)) / (2n * 10n ** BigInt(scale));
    const figures = String(whole).padStart(places + 1, "0");
    const sign = units < 0 && whole > 0n ? "-" : "";
    const cells = (minus.length > 0 ? "" : sign) + figures;
    if (cells.length <= full || (cells.length === digits.length && cells[0] === "1"))
      candidates.push(
        sign + (places > 0 ? `${figures.slice(0, -places)}.${figures.slice(-places)}` : figures),
      );
  }
  const best = candidates.at(-1) ?? "-".repeat(full);
  return decimals === undefined
    ? (candidates.find((text) => Number(text) === Number(best)) ?? best)
    : best;
}

describe("AiP16C22 numbers", (test) => {
  const reported = {
    "0.5 keeps its zero": [["0.5", "  0.5"]],
    "-0.9 keeps its zero": [["-0.9", " -0.9"]],
    "37.1 to two places is 37.10": [["37.1, { decimals: 2 }", "37.10"]],
    "zeros go after the sign": [
      ["-7, { zeros: true }", "-007"],
      ["7.5, { zeros: true, decimals: 1 }", "007.5"],
    ],
    "a number that rounds to zero has no sign": [
      ["-0.04, { decimals: 1 }", "  0.0"],
      ["-0", "   0"],
      ["-0.0001", "   0"],
    ],
    "halves round away from zero, as typed": [
      ["1.005, { decimals: 2 }", " 1.01"],
      ["99.96, { decimals: 1 }", "100.0"],
      ["-2.5, { decimals: 0 }", "  -3"],
      ["9.9999, { decimals: 2 }", "10.00"],
    ],
    "what does not fit is dashes": [
      "10000",
      "9999.5",
      "-1000",
      "NaN",
      "Infinity",
      "-Infinity",
      "1e21",
      "4294967297",
    ].map((n) => [n, "----"]),
    "places give way to the number": [
      ["1234.5, { decimals: 2 }", "1235"],
      ["Math.PI", "3.142"],
      ["1e-9", "   0"],
      ["0.1 + 0.2", "  0.3"],
    ],
    "it aligns left on request": [['1.5, { align: "left" }', "1.5  "]],
  };
  for (const [name, prints] of Object.entries(reported))
    test.both(name, (start) => assertPrints(start, TABLES.four, prints));

  test.both("a sign element means one minus, and a half digit leaves no stale 1", (start) =>
    assertPrints(start, TABLES.meter, [
      ["-12.3", "-12.3"],
      ["100, { decimals: 1 }", "100.0"],
      ["99.9", " 99.9"],
      ["-1999", "-1999"],
      ["2000", " ---"],
      ["-2000", " ---"],
      ["200.4", " 200"],
    ]),
  );

  test.both("a fixed point is used only where it belongs", (start) =>
    assertPrints(start, TABLES.fixedPoint, [
      ["1.5", " 1.50"],
      ["1.5, { decimals: 1 }", "   2"],
      ["123.4", " 123"],
      ["12", "  12"],
    ]),
  );

  const tables = {
    ...TABLES,
    panel: undefined,
    twelve: tableOf(digits("", 1, 12, [...SEVEN, "dp"])),
    fourteen: tableOf(digits("", 1, 14, [...SEVEN, "dp"])),
  };
  for (const [name, table] of Object.entries(tables).filter(([, table]) => table))
    test.both(`agrees with exact decimal arithmetic on the ${name} glass`, (start, engine) => {
      const board = start(CONNECT, withGlass(table));
      const [field] = board.AiP16C22.glass.fields;
      const units = fc.oneof(
        fc.integer({ min: -2200, max: 2200 }).map((n) => 10 * n + 5),
        fc.integer({ min: -120_000, max: 120_000 }),
        fc.integer({ min: -(10 ** 13), max: 10 ** 13 }),
        fc
          .tuple(fc.nat(8), fc.nat(6), fc.constantFrom(1, -1))
          .map(([power, less, sign]) => sign * (10 ** power - less)),
      );
      holds(
        engine,
        1200,
        units,
        fc.nat(7),
        fc.option(fc.nat(6), { nil: undefined }),
        (count, scale, decimals) => {
          const figures = String(Math.abs(count)).padStart(scale + 1, "0");
          const typed = `${count < 0 ? "-" : ""}${figures.slice(0, figures.length - scale)}.${figures.slice(figures.length - scale) || 0}`;
          board.run(`lcd.print(${typed}, { decimals: ${decimals} })`);
          assert.equal(
            board.AiP16C22.text(),
            expectedText(field, count, scale, decimals),
            `${typed} to ${decimals}`,
          );
        },
      );
    });
});

describe("AiP16C22 text", (test) => {
  test.both("aligns left, is cut at the end, and blanks what has no shape", (start) =>
    assertPrints(start, TABLES.four, [
      ['"Err"', "Err "],
      ['"HELP me"', "HELP"],
      ['"on", { align: "right" }', "  on"],
      ['"1€Ω2"', "1  2"],
      ['"a\\n\\x7fb"', "A  b"],
      ['""', "    "],
      ['"12345", { align: "right" }', "1234"],
    ]),
  );

  test.both("shows a degree sign however it arrives", (start) =>
    assertPrints(start, TABLES.four, [
      ['"21°C"', "21°C"],
      ['"-5\\xc2\\xb0C"', "-5°C"],
    ]),
  );

  test.both("joins a point to the character before it, once", (start) =>
    assertPrints(start, TABLES.four, [
      ['"0...9"', "0. . .9"],
      ['"1.2.3.4."', "1.2.3.4."],
      ['".5"', " .5  "],
    ]),
  );

  test.both("keeps the colon when the hour has no leading zero", (start) =>
    assertPrints(start, TABLES.clock, [
      ['"12:34"', "12:34"],
      ['"9:05"', " 9:05"],
      ['" 9:05"', " 9:05"],
      ['"9:05", { align: "right" }', " 9:05"],
      ['"12 34"', "12 3"],
    ]),
  );

  test.both("puts a colon on the point where the glass has no colon", (start) =>
    assertPrints(start, TABLES.four, [
      ['"10:30"', "10.30"],
      ['"9:05"', "9.05 "],
    ]),
  );

  test.both("blinks a colon, and moves nothing", (start) => {
    for (const [table, text] of [
      [TABLES.clock, "9:05"],
      [TABLES.clock, "12:34"],
      [TABLES.clock, "1:23.4"],
      [TABLES.four, "10:30"],
      [TABLES.four, "1::2"],
      [TABLES.starburst, "9:05:59"],
    ]) {
      const board = start(CONNECT, withGlass(table));
      const lit = (colon) => board.run(`lcd.print("${text}", { colon: ${colon} })`).AiP16C22.lit;
      const isColon = (name) => (table === TABLES.clock ? /col$/ : /dp$/).test(name);
      const withColon = lit(undefined);
      const without = withColon.filter((name) => !isColon(name));
      assert.notDeepEqual(without, withColon);
      assert.deepEqual(
        [false, true, 0, 1].map(lit),
        [without, withColon, without, withColon],
        text,
      );
    }
  });

  test.both("keeps a point lit while the colon is dark", (start) =>
    assertPrints(start, TABLES.four, [['"1:2.34", { colon: false }', "12.34"]]),
  );

  test.both("gives a half digit only a 1", (start) =>
    assertPrints(start, TABLES.meter, [
      ['"Err"', " Err"],
      ['"1234", { align: "right" }', "1234"],
      ['"1234"', "1234"],
      ['"2345"', " 234"],
    ]),
  );

  test.both("spells on 14 segments", (start) =>
    assertPrints(start, TABLES.starburst, [
      ['"Wax+Z°"', "WAX+Z°"],
      ['"K.M~\\x01Q"', "K.M  Q "],
      ["-20.5", "  -20.5"],
    ]),
  );
});

describe("AiP16C22 readings as apps have them", (test) => {
  const WEATHER = readProjectFile("examples/weather/glass.csv");
  const inFieldT = (prints) => prints.map(([value, text]) => [`${value}, { field: "T" }`, text]);

  test.both("shows text that is a number as that number, with its decimals", (start) => {
    assertPrints(
      start,
      WEATHER,
      inFieldT([
        ['"-12.5"', "-12.5"],
        ['"5.5"', " 5.5"],
        ['"21,5"', "21.5"],
        ['"21.0"', "21.0"],
        ['"-0.5"', "-0.5"],
        ['" 7.25"', " 7.3"],
        ['"-125"', "-125"],
        ['"1234.5"', "---"],
        ["(-3).toFixed(1)", "-3.0"],
      ]),
    );
    assertPrints(start, TABLES.four, [
      ['"-1234.5"', "----"],
      ['"-1234"', "----"],
      ['"1234.5"', "1235"],
      ['"-12.50"', "-12.5"],
      ['"0,25"', " 0.25"],
      ['"-010.99"', "-11.0"],
    ]);
  });

  test.both("drops a unit rather than spoil its number", (start) => {
    assertPrints(
      start,
      WEATHER,
      inFieldT([
        ['"5.5°"', " 5.5"],
        ['"-12.5 °C"', "-12.5"],
      ]),
    );
    assertPrints(start, TABLES.four, [
      ['"21.5°"', "21.5°"],
      ['"5.5°C h"', "5.5°C"],
      ['"-1234.5 m"', "----"],
      ['"      -1.5"', " -1.5"],
    ]);
  });

  test.both("says so where the only field has no name", (start) =>
    assert.equal(
      errorOf(start(CONNECT, withGlass(TABLES.four)), 'lcd.print(1, { field: "T" })'),
      "AiP16C22: field must be left out, not T",
    ),
  );

  test.both("takes a numbered mark for itself, and not for a bar", (start) => {
    const board = start(CONNECT, withGlass(tableOf(["S1", "S2", "S11", "S12"])));
    assert.deepEqual(board.run('lcd.set("S1", 1)').AiP16C22.lit, ["S1"]);
  });

  test.both("leaves text alone that sits as typed, and a plain run of digits", (start) =>
    assertPrints(start, TABLES.four, [
      ['"1.50"', "1.50 "],
      ['"-12"', "-12 "],
      ['"007"', "007 "],
      ['"123456"', "1234"],
    ]),
  );

  test.both("shows dashes for a failed sensor", (start) =>
    assertPrints(
      start,
      WEATHER,
      inFieldT([
        ["-21.5", "-21.5"],
        ["null", "---"],
        ["21.5", "21.5"],
        ["undefined", "---"],
      ]),
    ),
  );

  test.both("fills a bar above its top, and empties it below zero and at NaN", (start) => {
    const board = start(CONNECT, withGlass(TABLES.panel));
    const steps = (level) => board.run(`lcd.set("bat", ${level})`).AiP16C22.lit.length;
    assert.deepEqual(
      [4, -1, Infinity, NaN, 2.9, null, 3, undefined].map(steps),
      [3, 0, 3, 0, 2, 0, 3, 0],
    );
  });
});
