import assert from "node:assert/strict";
import { CONNECT, digits, tableOf, withGlass } from "../support/glasses.js";
import { describe } from "../support/suite.js";
import { exportsOf, moduleOf, readGlassTable } from "./support.js";

const THREE = digits("", 1, 3);
const STARBURST = [..."ABCDEFGHIJKLMN"];
const STARBURST_RULES = "*G = *g1\n*K = *g2\n*L = *k\n*M = *l\n*N = *m";

/** With COM1 to COM4, as a maker prints it. */
const printed = (names, rules = "") =>
  `${rules}\n${tableOf(names).replace(/COM(\d)/g, (_, com) => `COM${Number(com) + 1}`)}`;
const read = (names, rules) => readGlassTable(printed(names, rules));
const patternsOf = ({ summary }) =>
  [...summary.matchAll(/^Field ?(.*: \S+)/gm)].map(([, field]) => field).join(" ");
const marksOf = (names, rules) =>
  Object.keys(exportsOf(moduleOf(printed(names, rules))).marks ?? {});
const lettersFirst = (digit, letters = [..."ABCDEFG"]) => letters.map((letter) => letter + digit);

const READINGS = [
  [[...THREE, "DP1", "2P", "3."], ": 8.8.8."],
  [[...THREE, "1:", "2:", "2:", "'minus'"], ": -8:8:8"],
  [[...digits("T", 1, 2), "dp1"], "T: 8.8"],
  [[...digits("T", 1, 2), ...digits("H", 1, 2), "DP1", "T1P"], "H: 88 T: 8.8"],
  [[...THREE, "P1", "COL1", "DP7"], ": 888"],
  [[...THREE, "DP1", "1P"], ": 888"],
  [[...lettersFirst(1), ...lettersFirst(2), "DP1", "B0/C0", "L1"], ": 18.8"],
  [THREE.map((name) => `'${name}'`), ": 888"],
  ...["0B,0C", "0B/0C", "0B, 0C", "0B,C", "0B/C", "0BC", "0B+0C"].map((half) => [
    [half, ...THREE],
    ": 1888",
  ]),
  [["0B", "0C", ...THREE], ": 1888"],
  ...["0AGED", "0ADEG", "0A/0G/0E/0D", "0A,D,E,G"].map((joined) => [
    [joined, "0B", "0C", ...THREE],
    ": 2888",
  ]),
  [[..."ABCDEFG", "DP"].map((part) => `Digit 1 ${part}`), "Digit: 8."],
  [[...THREE, "4face", "A4", "B4", "C4"], ": 888"],
];

const RULES = [
  ["T = 1-2\nH = 3-3\nP1 = 1dp", [...THREE, "P1"], "H: 8 T: 8.8"],
  ['T = 1-3,,,\n"sign = minus","",\np1=T2dp,the lower dot', [...THREE, "'sign'", "P1"], "T: -88.8"],
  ["T = 1–2, H = 3", THREE, "H: 8 T: 88"],
  ["T = 1-1, 3 and H = 2-2", THREE, "H: 8 T: 88"],
  ["T = 4-1\nDP3 = 3dp", [...THREE, "4B/4C", "DP3"], "T: 18.88"],
  ["- = minus\nNC = 1dp", [...THREE, "-", "NC", "--"], ": -8.88"],
  ["*H = *dp", [...THREE, "1H", "2h"], ": 8.8.8"],
  ["P* = *dp", [...THREE, "P1", "P2"], ": 8.8.8"],
  ["K = 0B,0C\n1F/X = 1f", ["K", ...THREE.with(5, "1F/X")], ": 1888"],
  [STARBURST_RULES, [...digits("", 1, 2, STARBURST), "1P", "DP2"], ": 88."],
  [STARBURST_RULES, [...lettersFirst(1, STARBURST), ...lettersFirst(2, STARBURST)], ": 88"],
];

/** Each message shows a rule that settles the matter. */
const DOUBTS = [
  [
    [...digits("", 1, 2), "P7", ...digits("", 3, 3)],
    /"P7" does not tell its digit.* rule (P7 = 2dp)/,
  ],
  [[...digits("", 1, 4), "COL1"], /"COL1" does not tell its digit.* rule (COL1 = 2col)/],
  [[...THREE, "'sign'"], /"sign" is only a mark.* rule (sign = minus)/],
  [[...THREE, "-"], /the one "-" is taken as unused.* rule (- = minus)/],
  [[...THREE, "km/h"], /"km\/h" is read as two names.* rule (km\/h = km_h)/],
  [[...lettersFirst(1), "H1", ...lettersFirst(2)], /"H1" does not tell.* rule (H1 = 1dp)/],
  [[..."ABCDEFG"], /A to G do not tell their digit.* rules (A = 1a, .* and G = 1g)/],
  [[...THREE, ...lettersFirst(1)], /A1 to G1 are only marks.* rules (A1 = U1a, .* and G1 = U1g)/],
  [[...THREE, "bat1", "**bat2**"], /"\*\*bat2\*\*" is a mark .* rule (\*\*bat2\*\* = bat2)/],
  [[...THREE, "0.0"], /"0.0" does not tell its digit.* rule (0\.0 = 2dp)/],
  [[...THREE, "DOT", "DOT"], /"DOT" is only a mark, since it stands in 2 cells.* (DOT = DOT)/],
  [[...digits("", 1, 1), "1dp", "P"], /no digit is left without a point.* rule (P = P)/],
  [[...digits("T", 1, 3), "DP2", "DP3"], /after the last digit.* (DP2 = T1dp and DP3 = T2dp)/],
  [
    [...digits("", 1, 1), "DP1", ...digits("", 2, 2), "DP7", ...digits("", 3, 3)],
    /but "DP7" fits no digit.* (DP1 = 1dp)/,
    ["DP1 = 1dp", "DP7 = 2dp"],
  ],
  [
    [
      ...digits("", 1, 2, [..."abcdefg", "dp"]).map((name) => name.replace(/.dp/, "")),
      ...digits("", 3, 3),
      "DP1",
      ...digits("", 4, 4),
      "DP2",
    ],
    /"DP1" is taken .* shares its pin with digit 3.* rules (DP1 = 3dp and DP2 = 4dp)/,
  ],
  [[...digits("", 1, 1), "1", ...digits("", 2, 2)], /made it of "1\.", add the rule (1 = 1dp)/],
  [[...digits("", 1, 1), "1:00", ...digits("", 2, 2)], /of "1:", add the rule (1:00 = 1col)/],
  [digits("", 1, 10), /10 digits, so it is likely two rows.* (A = 1-5) and (B = 6-10)/],
  [[...digits("", 1, 2), "DP2"], /"DP2" is taken as a point after the last digit.* (DP2 = 1dp)/],
];

const MISTAKES = [
  [[...THREE, "24H"], /if "24H" is a mark, add the rule (24H = 24H_)/],
  [[...THREE, "1H", "2H"], /if "1H" is the point, add the rule (\*H = \*dp)/],
  [["0B/0C", "0G", ...THREE], /if "0G" is the sign, add the rule (0G = minus)/],
  [THREE.with(6, "1Q"), /digit "1" is missing stroke g;.* rule (1Q = 1g)/],
  [[...THREE, "12H", "24H"], /(12H = 12H_)\n.* (24H = 24H_)/],
  [digits("", 1, 2, STARBURST), /if the drawing agrees, add the rules (\*G = \*g1, .*)/],
  [[...THREE, ...digits("", 4, 4, STARBURST)], /add the rules (4G = 4g1, .*)/],
  [[...THREE, "4BC"], /half digit "4BC" must be the first.* rule (T = 4-1)/],
  [[...THREE, "4BC", ...digits("", 5, 6)], /must be the first.* rules (A = 1-3) and (B = 4-6)/],
];

describe("names in a glass table", (test) => {
  test("reads the makers' names for the parts of a digit", () => {
    for (const [names, patterns] of READINGS)
      assert.equal(patternsOf(read(names)), patterns, names.join(" "));
  });

  test("takes NC, dashes and N/A for unused, and keeps no mark for a maker's stroke", () => {
    assert.deepEqual(marksOf([...lettersFirst(1), "NC", "n.c.", "--", "———", "N/A", "Na"]), ["Na"]);
  });

  test("applies rules", () => {
    for (const [rules, names, patterns] of RULES)
      assert.equal(patternsOf(read(names, rules)), patterns, rules);
  });

  test("applies rules all at once, and only to digits where they give a stroke", () => {
    const { marks } = exportsOf(
      moduleOf(printed(["a", "b", "c", "10K"], "a = b\nb = a\nc = NC\n10K = 10K_")),
    );
    assert.deepEqual(marks, { b: 0, a: 1, "10K_": 3 });
    assert.deepEqual(marksOf([...THREE, "1X", "10X"], "*X = *dp"), ["10X"]);
  });

  test("warns of a rule that does nothing, and refuses two that disagree", () => {
    assert.match(read(THREE, "P1 = 2dp").warnings[0], /row 1: "P1 = 2dp" changes nothing/);
    assert.match(read(THREE, "T = 1-4").warnings[0], /not applied, since the table has no digit 4/);
    assert.match(read(THREE, "T = ").warnings[0], /is not read as a rule/);
    assert.match(
      readGlassTable(`${printed(THREE)}\nT = 1-3`).warnings[0],
      /rules go above the header/,
    );
    assert.throws(() => read(["x"], "x = a\nx = b"), /row 2: "x" has two rules/);
    assert.throws(() => read(THREE, "T = 1-2\nH = 2-3"), /row 2: digit 2 is in two fields/);
  });

  test("each doubt shows a rule that settles it", () => {
    for (const [names, message, rules] of DOUBTS) {
      const warnings = read(names).warnings.join("\n");
      assert.match(warnings, message);
      assert.deepEqual(
        read(names, (rules ?? message.exec(warnings).slice(1)).join("\n")).warnings,
        [],
      );
    }
    assert.deepEqual(read([...THREE, "P1"], "P1 = P1").warnings, []);
  });

  test("doubts strokes that have numbers", () => {
    const names = ["A", "B"].flatMap((digit) => [..."1234567"].map((stroke) => digit + stroke));
    assert.match(read(names).warnings.join(), /no digit, and A1 to A7 are read as a bar/);
  });

  test("each mistake shows a rule that mends it", () => {
    for (const [names, message] of MISTAKES)
      assert.throws(
        () => read(names),
        (error) =>
          read(names, message.exec(error.message).slice(1).join("\n")).warnings.length === 0,
      );
    assert.throws(() => read([...THREE.with(3, "1P"), "1P"]), /"1P" stands in several cells/);
  });

  test.both("a point is also a mark, and stays lit while either holds it", (start) => {
    const board = start(`${CONNECT} lcd.print(21.5);`, withGlass(printed([...THREE, "DP2"])));
    const after = (code) => board.run(code).AiP16C22.text();
    assert.equal(after('lcd.set("DP2", true); lcd.set("DP2", false);'), "21.5");
    assert.equal(after('lcd.set("DP2", true); lcd.print(789);'), "78.9");
    assert.equal(after('lcd.set("DP2", false);'), "789");
  });

  test.both("a name in quotes answers without them too", (start) => {
    const board = start(CONNECT, withGlass(printed(["'rev'", "'bat1'", "'bat2'", "'on'", "on"])));
    const lit = (args) => board.run(`lcd.clear(); lcd.set(${args});`).AiP16C22.lit;
    assert.deepEqual([`"rev", true`, `"'rev'", true`, `"bat", 2`, `"on", true`].map(lit), [
      ["'rev'"],
      ["'rev'"],
      ["'bat1'", "'bat2'"],
      ["on"],
    ]);
  });

  test.both("a bar that counts from 0 lights its step 0 first", (start) => {
    const board = start(CONNECT, withGlass(printed(["BAR0", "BAR1", "BAR2"])));
    const lit = (level) => board.run(`lcd.set("BAR", ${level});`).AiP16C22.lit.join();
    assert.deepEqual([1, 3, 0].map(lit), ["BAR0", "BAR0,BAR1,BAR2", ""]);
  });

  test.both("a digit for only 1 or 2 shows them, and is warned of", (start) => {
    const names = ["0AGED", "0B", "0C", ...THREE];
    assert.match(read(names).warnings[0], /digit "0" has joined strokes, so it shows only 1 or 2/);
    const board = start(CONNECT, withGlass(printed(names)));
    for (const number of ["2359", "1200", "945"])
      assert.equal(board.run(`lcd.print(${number})`).AiP16C22.text(), number);
  });

  test.both("a half digit of two cells shows its 1", (start) => {
    const board = start(CONNECT, withGlass(printed(["0B", "0C", ...THREE])));
    assert.equal(board.run("lcd.print(1999)").AiP16C22.text(), "1999");
    assert.equal(board.run("lcd.print(2000)").AiP16C22.text(), "---");
  });

  test("the summary lists bars from 0 or 1, and shows control characters as escapes", () => {
    const { summary } = read(["BAR0", "BAR1", "BAR2", "bat1", "bat2", "T1", "\x1b[2~"]);
    assert.match(summary, /^Bars: BAR \(3 steps, BAR0 to BAR2\), bat \(2 steps, bat1 to bat2\)$/m);
    assert.match(summary, /^Marks: \\x1b\[2~, T1$/m);
  });
});
