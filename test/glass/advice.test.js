import assert from "node:assert/strict";
import { holds } from "../support/checks.js";
import { describe } from "../support/suite.js";
import { anyNames } from "./random-tables.js";
import { adviceIn, readGlassTable } from "./support.js";

const withAdvice = (table, messages) => [...adviceIn(messages), table].join("\n");

/** A refusal comes before any warning, so it takes a run of its own. */
function mended(table) {
  try {
    readGlassTable(table);
    return table;
  } catch (error) {
    return withAdvice(table, [error.message]);
  }
}

describe("the advice on a glass table", (test) => {
  test("can all be pasted in at once; the table then reads, and each rule has settled its doubt", () => {
    holds("node", 200, anyNames, (names) => {
      const table = mended(names);
      const { warnings } = readGlassTable(table);
      const advised = withAdvice(table, warnings);
      const left = readGlassTable(advised).warnings;
      const namesOf = (messages) =>
        adviceIn(messages).flatMap((rules) => rules.match(/\S+(?= = )/g));
      assert.deepEqual(
        namesOf(left).filter((name) => namesOf(warnings).includes(name)),
        [],
        advised,
      );
      assert.doesNotMatch(
        left.join("\n"),
        /changes nothing|not applied|not read as a rule/,
        advised,
      );
    });
  });
});
