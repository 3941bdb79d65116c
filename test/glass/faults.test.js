// Kinds of table that were once misread without a word, or refused without the cause.

import assert from "node:assert/strict";
import { readReference } from "../support/files.js";
import { digits, tableOf } from "../support/glasses.js";
import { describe } from "../support/suite.js";
import { upTo } from "./random-tables.js";
import { adviceIn, exportsOf, moduleOf, readGlassTable, wiringOf } from "./support.js";
import { FORMATS } from "./write-table.js";

const digitsOf = (table) => exportsOf(moduleOf(table)).fields[""].digits;

/** Pastes the rules in, and gives the field as the summary draws it. */
function checkAdvice(table, rules) {
  assert.deepEqual(adviceIn(readGlassTable(table).warnings).sort(), rules);
  const { summary, warnings } = readGlassTable([...rules, table].join("\n"));
  assert.deepEqual(warnings, []);
  return /: (\S+)/.exec(summary)[1];
}

/** By the name of a real table: a table of its kind, and what holds for both. */
const CASES = {
  "indented-pins.txt": [
    "  5\t6\nLine\tS0\tS1\nCOM1\t1A\t1F\nCOM2\t1B\t1G\nCOM3\t1C\t1E\nCOM4\t1D\tbell",
    (table) => assert.deepEqual(wiringOf(readGlassTable(table).summary), { 5: "SEG0", 6: "SEG1" }),
  ],
  "range-points.csv": [
    tableOf([...digits("D", 1, 3), "DP-200", "DP-2", "DP-20"]),
    (table) => {
      assert.match(readGlassTable(table).summary, /^Field D: 888 /);
      assert.equal(checkAdvice(table, ["DP-2 = D1dp", "DP-20 = D2dp", "DP-200 = D3dp"]), "8.8.8.");
    },
  ],
  "place-points.csv": [
    tableOf([".0", ...digits("", 1, 3), ".00", "lb"]),
    (table) => assert.equal(checkAdvice(table, [".0 = 2dp", ".00 = 1dp"]), "8.8.8"),
  ],
  "tab-aligned.txt": [
    "Line\tS1\tS2\nCOM0\t\t1F\t\t1A\nCOM1\t\t1G\t\t1B\nCOM2\t\t1E\t\t1C\nCOM3\t\t1D",
    (table) => {
      assert.deepEqual(digitsOf(table), [[8, 9, 10, 7, 6, 4, 5]]);
      assert.deepEqual(readGlassTable(table).warnings, []);
    },
  ],
  "trailing-comment.txt": [
    "    COM0  COM1  COM2  COM3\nS0  1E    1G    1F          // the tens\nS1  1D    1C    1B    1A    // and more",
    (table) => {
      assert.deepEqual(exportsOf(moduleOf(table)), {
        fields: { "": { digits: [[7, 6, 5, 4, 0, 2, 1]] } },
      });
    },
  ],
};

const STROKES = digits("", 1, 2).map((name) => name.toUpperCase());
const turned = (rows) => rows[0].map((_, n) => rows.map((row) => row[n]));
const everyForm = (rows) =>
  [rows, turned(rows)].flatMap((own) =>
    ["commas", "tabs of 4", "Markdown", "aligned left"].map((name) =>
      FORMATS[name](own).join("\n"),
    ),
  );

describe("faults of glass tables", (test) => {
  for (const [file, [table, check]] of Object.entries(CASES)) {
    test(`a table like ${file}`, () => check(table));
    test.needs("LCD_REFERENCE")(file, () => check(readReference(`cases/${file}`)));
  }

  test("a row of pins needs no heading, wherever it stands", () => {
    const body = "COM1,a,NC,b\nCOM2,c,NC,d";
    for (const table of [
      `7,NC,9\nMCU,P10,P11,P12\nIC,S0,S1,S2\n${body}`,
      `IC,S0,S1,S2\n${body}\n7,NC,9`,
      `S0,S1,S2\nPIN,7,NC,9\n${body}`,
    ])
      assert.deepEqual(wiringOf(readGlassTable(table).summary), { 7: "SEG0", 9: "SEG2" }, table);
  });

  test("a short row goes by the full rows, where tabs do not align those with the header", () => {
    const table = "\tSEG0\tSEG1\tSEG2\nCOM0\ta\t\tb\t\tLOW BAT\nCOM1\td\t\te\t\tf\nCOM2\t\t\tg";
    const { marks } = exportsOf(moduleOf(table));
    assert.deepEqual(marks, { a: 0, b: 4, "LOW BAT": 8, d: 1, e: 5, f: 9, g: 6 });
  });

  test("tabs that align nothing are told of", () => {
    const table = "SEG\tCOM0\tCOM1\n0\ta\tb\n1\t\t\t\t\tc\td\n2\te\tf";
    assert.match(
      readGlassTable(table).warnings.join(),
      /row 3: its tabs are taken as mere spacing/,
    );
  });

  test("two slashes that fill a row are an empty cell, and the guess is told", () => {
    const table = "SEG COM0 COM1 COM2\n0 a // b";
    assert.deepEqual(exportsOf(moduleOf(table)).marks, { a: 0, b: 2 });
    assert.match(readGlassTable(table).warnings[0], /row 2: "\/\/ b" is read as cells/);
  });

  test("a name that only looks like a comment or a tag stays", () => {
    const names = ["# of items", "#", "ALARM #1", "a_b_c", "*max*", "<DEL>", "<i>x"];
    assert.deepEqual(Object.keys(exportsOf(moduleOf(tableOf(names))).marks), names.toSorted());
  });

  test("markup hides no step of a bar", () => {
    for (const step of ["<b>bat2</b>", "*bat2*", "__bat2__", "bat<sub>2</sub>", "<b>`bat2`</b>"]) {
      const table = `SEG|COM0|COM1|COM2\n-|-|-|-\n0|bat1|${step}|bat3`;
      assert.deepEqual(exportsOf(moduleOf(table)).marks, { bat1: 0, bat2: 1, bat3: 2 });
    }
  });

  test("a glass with 8 COMs is refused as that, whatever else is wrong", () => {
    const rows = [
      ["PIN", ...upTo(8).map((com) => `COM${com + 1}`)],
      ["1", ...STROKES.slice(0, 7), "P1"],
      ["2", ...STROKES.slice(7), "P2"],
    ];
    for (const table of [
      ...everyForm(rows),
      `${rows.join("\n")},x`,
      rows.join("\n").replaceAll(",", " ").slice(0, -6),
    ])
      assert.throws(() => moduleOf(table), /the glass has 8 COMs; the AiP16C22 drives four/, table);
  });

  test("a static glass is refused as that", () => {
    const pinsOf = (names) => names.map((name, n) => [`${n + 1}`, name]);
    for (const rows of [
      [["Pin", "Segment"], ...pinsOf(["COM", ...STROKES])],
      [["Pin", "COM"], ...pinsOf(STROKES)],
      [["No.", "Symbol"], ...pinsOf(["BP", ...STROKES, "BP"])],
    ])
      for (const table of everyForm(rows))
        assert.throws(() => moduleOf(table), /a static glass.* the AiP16C22 drives four/, table);
  });

  test("a static glass that the releases read keeps its module, with a warning", () => {
    const table = tableOf(digits("", 1, 1), { coms: 1 });
    assert.deepEqual(digitsOf(table), [[0, 4, 8, 12, 16, 20, 24]]);
    assert.match(readGlassTable(table).warnings.join(), /a static glass/);
  });
});
