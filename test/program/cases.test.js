// Apps of the kinds that once passed in the simulator and failed on a board, or the other way round.

import assert from "node:assert/strict";
import { join } from "node:path";
import { command } from "../support/command.js";
import { folderWith } from "../support/files.js";
import { describe } from "../support/suite.js";
import { printedAfterUpload } from "./support.js";

/** What each prints. Programs of the same kinds are in typescript/programs.js. */
const PRINTED = {
  "async.ts": ["1", "2", "caught", "done"],
  "extends-import.ts": ["p"],
  "loop-closure.ts": ["Temp"],
  "subclass-field.ts": ["1"],
  "subfolder.ts": ["1"],
  "super3.ts": ["ABC"],
};

const cases = () => join(process.env.LCD_REFERENCE, "cases");

async function assertFails(folder, args, message) {
  const { status, stderr } = await command(folder, ...args);
  assert.match(stderr, message);
  assert.equal(status, 1);
}

describe("the reference apps", (test) => {
  for (const [name, lines] of Object.entries(PRINTED)) {
    test.needs("LCD_REFERENCE").both(`${name} runs`, (start) => {
      assert.deepEqual(start().runFile(join(cases(), name)).advance(50).console, lines);
    });

    test.needs("LCD_REFERENCE", "ESPRUINO")(`${name} does the same after an upload`, async () => {
      assert.deepEqual(
        await printedAfterUpload(process.env.ESPRUINO, join(cases(), name), lines.length),
        lines,
      );
    });
  }

  test.needs("LCD_REFERENCE")("destructure.js is refused", async () => {
    const output = join(folderWith(), "out.js");
    for (const args of [["run"], ["upload", "-o", output]])
      await assertFails(cases(), [...args, "destructure.js"], /destructure\.js:2: .*destructuring/);
  });

  test
    .needs("LCD_REFERENCE")
    .both("missing-builtins.ts fails", (_, engine) =>
      assertFails(
        cases(),
        ["run", "missing-builtins.ts", "--engine", engine],
        /missing-builtins\.ts:2: .*flat/,
      ),
    );

  test.both("an app with a built-in that Espruino lacks fails at its line", async (_, engine) => {
    for (const [use, name] of [
      ["[[0]].flat()", "flat"],
      ["new Map<string, number>()", "Map"],
    ]) {
      const folder = folderWith({ "app.ts": `type T = 1;\n\nprint(${use});` });
      await assertFails(
        folder,
        ["run", "app.ts", "--engine", engine],
        new RegExp(`app\\.ts:3: .*${name}`),
      );
    }
  });
});
