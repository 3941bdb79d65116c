import assert from "node:assert/strict";
import { readReference } from "../support/files.js";
import { CONNECT, withGlass } from "../support/glasses.js";
import { describe } from "../support/suite.js";
import { MAKERS, makersTable } from "./makers.js";
import { exportsOf, moduleOf, readGlassTable } from "./support.js";

describe("published glass tables", (test) => {
  for (const [file, [, field, number]] of Object.entries(MAKERS)) {
    const table = () => makersTable(file);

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
