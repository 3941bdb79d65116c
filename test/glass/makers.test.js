import assert from "node:assert/strict";
import { readReference } from "../support/files.js";
import { CONNECT, withGlass } from "../support/glasses.js";
import { describe } from "../support/suite.js";
import { exportsOf, moduleOf, readGlassTable } from "./support.js";

/** Each with its rules, and a field with a number that it must show. */
const MAKERS = {
  "gdc03849.csv": ["T = 1-5; H = 6-10; P1 = 3dp; P2 = 8dp", "T", "21.75"],
  "gdc0689-drawing.csv": [
    "T = 1-4; M = 5-10; COL1 = 2col; COL2 = 6col; COL3 = 8col; W5 = bat1; W4 = bat2; W3 = bat3; W2 = bat4; W1 = batFrame",
    "M",
    "1234.56",
  ],
  "three-digits.md": ["", "", "123"],
  "stc-six-digits.csv": ["", "", "21.5"],
  "stc-six-digits.txt": ["", "", "21.5"],
  "dial-gauge.csv": ["p1 = 1dp; p2 = 2dp; p3 = 3dp; p4 = 4dp; p5 = 5dp; sign = minus", "", "-21.5"],
  "clock.csv": ["P1 = 2col; P2 = 2col", "", "1234"],
  "stm32l-discovery.csv": [
    "*G = *g1; *M = *g2; *J = *i; *K = *j; *Q = *k; *P = *l; *N = *m",
    "",
    "1234.56",
  ],
  "st-varitronix.csv": ["*G = *g1; *K = *g2; *L = *k; *M = *l; *N = *m", "", "21.5"],
};

describe("published glass tables", (test) => {
  for (const [file, [rules, field, number]] of Object.entries(MAKERS)) {
    const table = () =>
      `${rules.replaceAll("; ", "\n")}\n${readReference(`glasses/makers/${file}`)}`;

    test.needs("LCD_REFERENCE")(`${file} reads as its glass is, without a warning`, () => {
      const read = exportsOf(moduleOf(table()));
      const right = exportsOf(
        moduleOf(readReference(`glasses/makers/right/${file.replace(/\w+$/, "csv")}`)),
      );
      assert.deepEqual(read.fields, right.fields);
      // Points keep their printed names as marks, and the right reading counts its bar from 1.
      const marks = Object.entries(read.marks ?? {})
        .filter(([name]) => !/^(DP\d|\d[.:])$/.test(name))
        .map(([name, cells]) => [
          name.replace(/^BAR(\d)/, (_, step) => `BAR${Number(step) + 1}`),
          cells,
        ]);
      assert.deepEqual(Object.fromEntries(marks), right.marks ?? {});
      assert.deepEqual(readGlassTable(table()).warnings, []);
    });

    test.needs("LCD_REFERENCE").both(`${file} shows ${number}`, (start) => {
      const board = start(
        `${CONNECT} lcd.print(${number}, { field: "${field}" });`,
        withGlass(table()),
      );
      assert.equal(board.AiP16C22.text(field), number);
    });
  }
});
