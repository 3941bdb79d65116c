import assert from "node:assert/strict";
import { readProjectFile } from "../support/files.js";
import { describe } from "../support/suite.js";

/** The rows of the table under a heading; of each cell, the pieces of code. */
function tableUnder(heading) {
  const section = readProjectFile("docs/stand-ins.md").split(`# ${heading}\n`)[1].split("\n#")[0];
  const codeIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code);
  return section.match(/^\| `.*/gm).map((row) => row.split("|").slice(1, 3).map(codeIn));
}

const EMPTY_FUNCTIONS = String.raw`
  var owners = { global: global, E: E, SPI: SPI.prototype, Serial: Serial.prototype, NRF: NRF, Puck: Puck,
    OneWire: OneWire.prototype, Jolt: Jolt, Storage: require("Storage"), Graphics: Graphics.prototype };
  [].concat.apply([], Object.keys(owners).map((name) =>
    Object.entries(Object.getOwnPropertyDescriptors(owners[name]))
      .filter(([key, { value }]) => typeof value == "function" && /^[^{]*\{\s*\}$/.test(value))
      .filter(([key]) => !(name == "global" && /^[A-Z]/.test(key)))
      .map(([key]) => name + "." + key)))`;

describe("the page on stand-ins", (test) => {
  test("lists every function that only accepts a call", (start) => {
    const listed = tableUnder("Calls that are only accepted").flatMap(([[owner], names]) =>
      names.map((name) => `${owner}.${name}`),
    );
    // This one returns its connector.
    const found = [...start().eval(EMPTY_FUNCTIONS), "Jolt.Q0.setPower"];
    assert.deepEqual(listed.sort(), found.sort());
  });

  test.both("gives the right result for each quirk", (start) => {
    const board = start();
    for (const [[code], [result]] of tableUnder("Quirks that Node copies"))
      if (result) assert.deepEqual(board.eval(`(${code})`), JSON.parse(result), code);
      else assert.throws(() => board.eval(code), /does not already exist/);
  });
});
