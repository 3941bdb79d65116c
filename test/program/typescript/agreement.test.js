import assert from "node:assert/strict";
import { join, posix } from "node:path";
import { compileFunction } from "node:vm";
import ts from "typescript";
import { folderWith } from "../../support/files.js";
import { describe } from "../../support/suite.js";
import { printedAfterUpload } from "../support.js";
import { PROGRAMS } from "./programs.js";

const LONGEST_MILLISECONDS = 100;

/** What the files print on Node, as the compiler alone builds them for an engine of today. */
async function printedOnNode(files) {
  const lines = [];
  const timers = [];
  let now = 0;
  const globals = {
    print: (...values) => lines.push(values.map(String).join(" ")),
    getTime: () => now,
    setTimeout: (work, delay) => timers.push({ work, at: now + delay }),
  };
  const loaded = new Map();
  const load = (path) => {
    const stem = path.replace(/\.js$/, "");
    const name = [".ts", ".js", "/index.ts"].map((end) => stem + end).find((each) => each in files);
    if (loaded.has(name)) return loaded.get(name);
    loaded.set(name, {});
    const compilerOptions = { target: "ES2021", module: "CommonJS", esModuleInterop: true };
    const { outputText } = ts.transpileModule(files[name], { compilerOptions });
    const require = (next) => load(posix.join(name, "..", next));
    const options = { contextExtensions: [globals] };
    compileFunction(outputText, ["exports", "require"], options)(loaded.get(name), require);
    return loaded.get(name);
  };
  load("app");
  for (;;) {
    await new Promise(setImmediate);
    const timer = timers.sort((one, other) => one.at - other.at).shift();
    if (!timer) return lines;
    now = timer.at;
    timer.work();
  }
}

describe("TypeScript prints what it prints on Node", (test) => {
  for (const [name, program] of Object.entries(PROGRAMS)) {
    const files = typeof program === "string" ? { "app.ts": program } : program;

    test.both(`${name}, in the simulator`, async (start) => {
      const expected = await printedOnNode(files);
      const board = start().runFile(join(folderWith(files), "app.ts"));
      assert.notDeepEqual(expected, []);
      assert.deepEqual(board.advance(LONGEST_MILLISECONDS).console, expected);
      assert.deepEqual(board.warnings, []);
    });

    for (const variable of ["ESPRUINO", "ESPRUINO_PUCK"])
      test.needs(variable)(`${name}, uploaded to ${variable}`, async () => {
        const expected = await printedOnNode(files);
        assert.deepEqual(
          await printedAfterUpload(process.env[variable], files, expected.length),
          expected,
        );
      });
  }
});
