// The modules in released/ were written by a release from the tables beside them: by commit be1c281
// for the tables in PRINTED, and by commit 02f356b for the others.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { posix } from "node:path";
import { build } from "esbuild";
import fc from "fast-check";
import { holds } from "../support/checks.js";
import { readProjectFile, readReference, ROOT } from "../support/files.js";
import { CONNECT, digits, tableOf as plainTableOf, withGlass } from "../support/glasses.js";
import { describe } from "../support/suite.js";
import { MAKERS, makersTable } from "./makers.js";
import { anyGlass, anyLayout, anyNames, tablesOf } from "./random-tables.js";
import { exportsOf, moduleOf, readGlassTable } from "./support.js";

const tableOf = (name) => readProjectFile(`test/glass/released/${name}.csv`);
const releasedModuleOf = (name) => readProjectFile(`test/glass/released/${name}.module.txt`);

const PRINTED = ["scale.md", "panel.txt", "meter.csv"];
const RELEASE = "be1c281";
const git = (...args) => spawnSync("git", args, { cwd: ROOT, encoding: "utf8" });
if (git("cat-file", "-e", RELEASE).status === 0) process.env.GIT_HISTORY = "whole";

/** The release's reader, straight from git's history. */
async function importRelease() {
  const setup = ({ onResolve, onLoad }) => {
    onResolve({ filter: /^(\.|src\/)/ }, ({ path, importer }) =>
      importer.includes("node_modules")
        ? undefined
        : { path: posix.join(posix.dirname(importer), path), namespace: "git" },
    );
    onLoad({ filter: /./, namespace: "git" }, ({ path }) => ({
      contents: git("show", `${RELEASE}:${path.replace(/js$/, "ts")}`).stdout,
      loader: "ts",
      resolveDir: ROOT,
    }));
  };
  const { outputFiles } = await build({
    entryPoints: ["src/glass/index.js"],
    plugins: [{ name: "git", setup }],
    bundle: true,
    format: "esm",
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

let release;

/** Gives a check that a table which the release reads has the same glass and wiring today. */
async function comparison() {
  const { glassModule, readGlassTable: readAsReleased } = await (release ??= importRelease());
  const wiringIn = ({ summary }) => summary.slice(summary.indexOf("Wiring"));
  return (table, mustRead = false) => {
    let before;
    try {
      before = readAsReleased(table);
    } catch (error) {
      if (mustRead) throw error;
      return fc.pre(false);
    }
    const now = readGlassTable(table);
    assert.equal(glassModule(now.glass), glassModule(before.glass), table);
    assert.equal(wiringIn(now), wiringIn(before), table);
  };
}

describe("glass tables that commit be1c281 read", (test) => {
  for (const file of PRINTED)
    test(`${file} gives the same module with its rules`, () => {
      const table = readProjectFile(`test/glass/released/${file}`);
      assert.equal(moduleOf(table), releasedModuleOf(posix.parse(file).name));
    });

  test.needs("GIT_HISTORY", "LCD_REFERENCE")("real ones give the same glass", async () => {
    const compare = await comparison();
    for (const file of Object.keys(MAKERS)) compare(makersTable(file), true);
    for (const folder of ["glasses", "glasses/makers/right"])
      for (const file of readdirSync(`${process.env.LCD_REFERENCE}/${folder}`))
        if (file.endsWith(".csv")) compare(readReference(`${folder}/${file}`), true);
  });

  test.needs("GIT_HISTORY")("random layouts give the same glass", async () => {
    const compare = await comparison();
    const formats = [
      "commas",
      "tabs",
      "Markdown",
      "aligned tightly",
      "aligned right",
      "centred",
      "single spaces",
    ];
    holds("node", 100, anyGlass, fc.constantFrom(...formats).chain(anyLayout), (glass, layout) =>
      compare(tablesOf(glass, layout).table),
    );
  });

  test.needs("GIT_HISTORY")("random names give the same glass", async () => {
    const compare = await comparison();
    // The release took the number of a range for a digit's.
    const hasNoRanges = (table) => !/DP-/.test(table);
    holds("node", 100, anyNames.filter(hasNoRanges), (table) => compare(table));
  });
});

describe("stored glass tables", (test) => {
  for (const name of ["kiln", "timer", "numbered-pins"])
    test(`${name} keeps its cells and its names`, () => {
      const [before, now] = [releasedModuleOf(name), moduleOf(tableOf(name))].map(exportsOf);
      assert.deepEqual({ ...now.marks, ...before.marks }, now.marks);
      assert.equal(now.font, before.font);
      for (const [field, { digits, minus }] of Object.entries(before.fields)) {
        assert.equal(now.fields[field].minus, minus);
        // A digit may have gained a point.
        const kept = digits.map((cells, n) =>
          cells.map((cell, at) => (cell < 0 ? cell : now.fields[field].digits[n][at])),
        );
        assert.deepEqual([kept, now.fields[field].digits.length], [digits, digits.length]);
      }
    });

  test.both("a stored module and a new one light the same for a stored program", (start) => {
    const options = withGlass(tableOf("kiln"));
    const boards = [options, { ...options, modules: { glass: releasedModuleOf("kiln") } }].map(
      (each) => start(CONNECT, each),
    );
    const marks = Object.keys(exportsOf(releasedModuleOf("kiln")).marks);
    const calls = [
      "lcd.print(-1234)",
      'lcd.print("12:3")',
      ...marks.map((mark) => `lcd.set(${JSON.stringify(mark)}, true)`),
    ];
    for (const call of calls) {
      const [now, before] = boards.map((board) => [
        ...board.run(`lcd.clear(); ${call}`).AiP16C22.ram,
      ]);
      assert.ok(before.some(Boolean), call);
      assert.deepEqual(now, before, call);
    }
  });

  test("pin numbers stay SEG numbers in a table of the chip's COMs, with a warning", () => {
    assert.match(
      readGlassTable(tableOf("numbered-pins")).warnings[0],
      /"PIN" are taken as SEG numbers/,
    );
  });

  test("names that would spoil a digit stay marks", () => {
    const { glass, warnings } = readGlassTable(
      "SEG,COM0,COM1,COM2,COM3\n0,A1,B1,C1,D1\n1,E1,F1,G1,A1",
    );
    assert.deepEqual([glass.fields.length, glass.marks.length], [0, 7]);
    assert.match(warnings[0], /left as marks.*"A1" is named twice/);
  });

  test("a legend that reads as a rule takes no mark away", () => {
    const { marks } = exportsOf(moduleOf("S1 = battery\nSEG,COM0,COM1\n0,S1,S2"));
    assert.deepEqual(marks, { S1: 0, S2: 1, battery: 0 });
  });

  test("a legend gets no table refused, and makes no field of marks", () => {
    const table = tableOf("kiln");
    for (const legend of ["1a = top", "P1 = a\nP1 = b", "* = option"])
      assert.equal(moduleOf(`${legend}\n${table}`), moduleOf(table), legend);
    const mixed = plainTableOf([
      ...digits("T", 1, 1),
      ..."ABCDEFG".replace(/./g, "$&1 ").split(" "),
      "S1",
    ]);
    assert.deepEqual(Object.keys(exportsOf(moduleOf(`S1 = battery\n${mixed}`)).fields), ["T"]);
  });

  test("a table that could not be stored takes every maker's name", () => {
    const table = plainTableOf(["1AGED", "1B", "1C", ...digits("", 2, 2)]);
    assert.match(readGlassTable(table).summary, /^Field: 28 /);
  });

  test("a bar with a step 0 counts from it, with a warning, unless a rule renames that", () => {
    const table = "SEG,COM0,COM1,COM2\n0,bat0,bat1,bat2";
    assert.match(readGlassTable(table).warnings[0], /counts from bat0.* bat0 = batFrame/);
    assert.deepEqual(
      [table, `bat0 = batFrame\n${table}`].map((text) => exportsOf(moduleOf(text)).barsFromZero),
      [true, undefined],
    );
  });

  test("a title that looks like a rule changes nothing", () => {
    const table = tableOf("kiln");
    for (const title of ["Digits = 3", "Pins = 1-13", "Vop = 3.0 V", "# T = 0-3", "sep=,"])
      assert.equal(moduleOf(`${title}\n${table}`), moduleOf(table), title);
  });
});
