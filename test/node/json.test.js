import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import fc from "fast-check";
import iconv from "iconv-lite";
import { importSource } from "../../build/import-source.mjs";
import { holds } from "../support/checks.js";
import { folderWith } from "../support/files.js";
import { describe } from "../support/suite.js";

const { readJsonFile } = await importSource("node/files/json");
const PATH = `${folderWith()}/wiring.json`;

function read(content) {
  const warnings = [];
  writeFileSync(PATH, content);
  return { value: readJsonFile(PATH, (message) => warnings.push(message)), warnings };
}

const WIRING = `{
  "displays": [
    { "controller": "ST7066U", "address": "0x3F", "cols": 16 },
    { "controller": "AiP16C22", "glass": "kälte.csv", "supply": 3.3 }
  ]
}
`;

/** A part of the wiring, what is typed in its place, and the line and the cause. */
const MISTAKES = [
  ["3.3 }", "3.3 },", "4: not JSON: remove the comma before ]"],
  ["]", "],", "5: not JSON: remove the comma before }"],
  ["16 },", "16 }", "4: not JSON: expected a comma before {"],
  ['"ST7066U"', "ST7066U", "3: not JSON: ST7066U needs double quotes around it"],
  ['"cols"', "cols", "3: not JSON: cols needs double quotes around it"],
  ['"0x3F"', "0x3F", "3: not JSON: 0x3F needs double quotes around it"],
  ['"cols"', "'cols'", "3: not JSON: 'cols' needs straight double quotes"],
  ['"cols"', "“cols”", "3: not JSON: “cols” needs straight double quotes"],
  ["16 },", "16 }, // the backpack", "3: not JSON: JSON has no comments"],
  ["16 }", "True }", "3: not JSON: write true"],
  ["kälte", "my\\kälte", "4: not JSON: a backslash must be doubled, or in a path be written as /"],
  ["  ]", "\xa0]", "5: not JSON: a special space, as from a web page; type a plain one"],
  ["]\n}", "]", "5: not JSON: the file ends where } is due"],
  [WIRING, "\n", "1: not JSON: the file is empty"],
  [WIRING, "[".repeat(100_000), "1: over 100 brackets are open"],
];

describe("a JSON file", (test) => {
  test("has each mistake told with its line and its cause, whatever ends its lines", () => {
    for (const [right, wrong, message] of MISTAKES)
      for (const end of ["\n", "\r\n", "\r"])
        assert.throws(() => read(WIRING.replace(right, wrong).replaceAll("\n", end)), {
          message: `${PATH}:${message}`,
        });
  });

  test("is read as JSON.parse reads it, or refused with a line, after any slip of the hand", () => {
    const slip = fc.constantFrom(...'{}[]:,"\\/-+.0ex \t\n\v\0\u2028', "");
    holds("node", 500, fc.nat(WIRING.length), fc.nat(2), slip, (at, lost, typed) => {
      const text = WIRING.slice(0, at) + typed + WIRING.slice(at + lost);
      let right;
      try {
        right = JSON.parse(text);
      } catch {
        return assert.throws(() => read(text), /wiring\.json:\d: not JSON: (?!.*undefined)/);
      }
      assert.deepEqual(read(text).value, right);
    });
  });

  test("may be in any Unicode, or with a warning in a Windows code page", () => {
    const value = JSON.parse(WIRING);
    for (const encoding of ["utf-8", "utf-16le", "utf-16be"])
      assert.deepEqual(read(iconv.encode(WIRING, encoding, { addBOM: true })), {
        value,
        warnings: [],
      });
    const guessed = read(iconv.encode(WIRING, "windows-1252"));
    assert.deepEqual(guessed.value, value);
    assert.match(guessed.warnings.join(), /wiring\.json: not Unicode, so read as windows-1252/);
  });

  test("gets a warning for a name that it gives twice", () => {
    assert.deepEqual(read(WIRING.replace('"cols": 16', '"cols": 20, "cols": 16')).warnings, [
      `${PATH}:3: "cols" is given twice, and the last one counts`,
    ]);
  });
});
