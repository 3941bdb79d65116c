import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { glassModule, parseGlass, readGlassFile } from "../../dist/host/sim.js";
import { cli, folderWith, readProjectFile } from "../support/files.js";
import { CONNECT, digits, tableOf, TABLES, withGlass } from "../support/glasses.js";
import { describe } from "../support/suite.js";

const CLEAN = readProjectFile("examples/weather/glass.csv").replace("frost", "Kälte");
const ROWS = CLEAN.trim()
  .split("\n")
  .map((line) => line.split(","));
const join = (rows, delimiter = ",") => rows.map((row) => row.join(delimiter)).join("\n");

const SAVED_AS = {
  semicolons: join(ROWS, ";"),
  tabs: join(ROWS, "\t"),
  "UTF-8 with a mark": `\ufeff${CLEAN}`,
  "UTF-16 with a mark": iconv.encode(join(ROWS, "\t"), "utf-16le", { addBOM: true }),
  "UTF-16 without a mark": iconv.encode(CLEAN, "utf-16le"),
  "big-endian UTF-16": iconv.encode(CLEAN, "utf-16be", { addBOM: true }),
  "a Windows code page": iconv.encode(CLEAN, "windows-1252"),
  "Windows line ends": CLEAN.replaceAll("\n", "\r\n"),
  "old Mac line ends": CLEAN.replaceAll("\n", "\r"),
  "a title and empty rows": `Glass 12, rev. B;;\n\n${join(ROWS, ";").replaceAll("\n", "\n;;;;\n\n")}`,
  "stray spaces and quotes": join(ROWS.map((row) => row.map((value) => ` " ${value}" `))),
  "SEG before each number": CLEAN.replace(/^\d+/gm, "SEG$&"),
  "other letter cases": CLEAN.replace(/^.*/, (header) => header.toLowerCase()).replace(
    /\d(dp|bc|[a-g])\b/g,
    (part) => part.toUpperCase(),
  ),
  "dashes for unused cells": CLEAN.replace(/,$/m, ",-"),
  "columns in another order": join(ROWS.map((row) => [3, 0, 4, 1, 2].map((n) => row[n]))),
  "columns for pins and remarks": join(
    ROWS.map((row, n) => [n || "Pin", ...row, n ? "checked" : "Comments"]),
  ),
  "COMs as rows": join(
    ROWS[0].map((_, column) =>
      ROWS.map((row, n) => (column ? row[column] : n ? `SEG${row[0]}` : "COM")),
    ),
  ),
};

const MISTAKES = [
  [CLEAN.replace("T2a", "T1a"), /row 4: "T1a" is named twice, first in row 2/],
  [CLEAN.replace("T3g", ""), /row 6: digit "T3" is missing stroke g/],
  [CLEAN.replace("\n10,", "\n44,"), /row 12: SEG44 is out of range/],
  [CLEAN.replace("COM3", "COM4"), /row 1: COM4 is out of range/],
  [CLEAN.replace("\n10,", "\n9,"), /row 12: SEG9 is listed twice/],
  [`${CLEAN}11,a,b,c,d,e\n`, /row 13: "e" has no COM above it/],
  [Buffer.from("PK\x03\x04\x14\0\xb5", "latin1"), /such as \.xlsx; save it as CSV/],
  ["just,some\nwords,here", /no header row/],
  [CLEAN + " ".repeat(1_100_000), /over 1 MB/],
];

describe("espruino-lcd glass", (test) => {
  for (const [name, content] of Object.entries(SAVED_AS))
    test(`reads a table with ${name}`, () => {
      const glass = readGlassFile(`${folderWith({ "table.csv": content })}/table.csv`);
      assert.equal(glassModule(glass), glassModule(parseGlass(CLEAN)));
    });

  test("writes to standard output or a file, as for the example's glass", () => {
    const folder = folderWith({ "table.csv": readProjectFile("examples/weather/glass.csv") });
    const module = readProjectFile("examples/weather/weather-glass.js");
    const { stdout, stderr } = cli(folder, "glass", "table.csv");
    assert.equal(stdout, module);
    assert.match(stderr, /^Field B: 188 .*\nField T: -88\.8 [^]*SEG0 to SEG10 -> the chip's lines/);
    assert.equal(cli(folder, "glass", "table.csv", "-o", "out.js").status, 0);
    assert.equal(readFileSync(`${folder}/out.js`, "utf8"), module);
    assert.match(cli(folder, "glass", "table.csv", "-o", "table.csv").stderr, /is an input file/);
  });

  test("says when it guesses a code page, and takes another", () => {
    const folder = folderWith({ "table.csv": iconv.encode(tableOf(["мороз"]), "windows-1251") });
    assert.match(cli(folder, "glass", "table.csv").stderr, /read as windows-1252/);
    assert.match(cli(folder, "glass", "table.csv", "--encoding", "windows-1251").stdout, /"мороз"/);
  });

  test("a wiring file in a Windows code page finds its table, and the guess is told", () => {
    const wiring = JSON.stringify({ displays: [{ controller: "AiP16C22", glass: "Kälte.csv" }] });
    const folder = folderWith({
      "wiring.json": iconv.encode(wiring, "windows-1252"),
      "Kälte.csv": CLEAN,
      "app.js": "",
    });
    const { status, stderr } = cli(folder, "run", "app.js", "--wiring", "wiring.json");
    assert.equal(status, 0, stderr);
    assert.match(stderr, /wiring\.json: not Unicode, so read as windows-1252/);
  });

  test("names the row and the cause of a mistake, and writes nothing", () => {
    for (const [content, message] of MISTAKES) {
      const folder = folderWith({ "table.csv": content });
      const { status, stdout, stderr } = cli(folder, "glass", "table.csv", "-o", "out.js");
      assert.match(stderr, message);
      assert.deepEqual([status, stdout, existsSync(`${folder}/out.js`)], [1, "", false]);
    }
  });

  test.both("keeps names as data, whatever they hold", (start) => {
    const names = [
      '"});print("ran");({"',
      "a\\",
      "line\nend",
      "*",
      "${x}`",
      "°C",
      "Ω",
      "constructor",
      "toString",
      "hasOwnProperty",
      "length",
      "prototype",
      "12",
      "__proto__",
    ];
    const board = start(CONNECT, withGlass(tableOf([...names, ...digits('x"', 1, 1)])));
    for (const name of names)
      assert.deepEqual(
        board.run(`lcd.clear(); lcd.set(${JSON.stringify(name)}, true)`).AiP16C22.lit,
        [name],
      );
    assert.equal(board.run(`lcd.print(7, { field: 'x"' })`).AiP16C22.text(), "7");
    assert.deepEqual(board.console, []);
  });

  test("carries the 14-segment font only where it is needed", () => {
    assert.deepEqual(
      [TABLES.four, TABLES.starburst].map((table) =>
        glassModule(parseGlass(table)).includes("exports.font"),
      ),
      [false, true],
    );
  });
});
