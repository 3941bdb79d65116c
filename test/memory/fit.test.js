import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { importSource } from "../../build/import-source.mjs";
import { PAGES } from "../manual/page.js";
import { peakAtConsole, typeAtConsole } from "../support/console.js";
import { readProjectFile, ROOT } from "../support/files.js";
import { describe } from "../support/suite.js";
import { written } from "../support/uploads.js";

const { BOARDS } = await importSource("memory/boards");
const { estimate } = await importSource("memory/estimate");

const WEATHER = `${ROOT}examples/weather/app.js`;
const PUCK = { board: "puckjs" };
/** What a Puck.js has and Linux lacks. */
const setup =
  "E.getTemperature=function(){return 21.5};E.getBattery=function(){return 90};var BTN=D3;";

const functions = (count) =>
  Array.from({ length: count }, (_, n) => `function f${n}() { return "${"x".repeat(200)}"; }`).join(
    "\n",
  );
const ASKS_THE_BOARD = "var size = digitalRead(D1) ? 40000 : 10;\n";

/** The app and the options of the upload line on a board's page. */
function commandOf(board) {
  const [, app, flags] = /^npx espruino-lcd upload (\S+)(.*)/m.exec(
    readProjectFile(`boards/${board}/README.md`),
  );
  return [ROOT + app, { trim: flags.includes("--trim"), flash: flags.includes("--flash") }];
}

/** Only for RAM does `-o` give the bare script, so the board named is one that all apps fit. */
async function scriptOf(app, trim, flash) {
  const { text } = await written(app, { trim, board: "joltjs" });
  return flash ? text.replaceAll('function(){"ram";', "function(){") : text;
}

describe("an upload to a known board", (test) => {
  test("is refused where it cannot fit, and fits with either flag that the refusal names", async () => {
    await assert.rejects(
      written(WEATHER, PUCK),
      /does not fit .*nothing was sent; --trim .* --flash/,
    );
    for (const flag of ["trim", "flash"])
      assert.match(
        (await written(WEATHER, { ...PUCK, [flag]: true })).notes.join("\n"),
        /^.* 2,630$/,
      );
  });

  test("is refused for its code, though what comes before cannot be followed", async () => {
    const files = { "app.js": ASKS_THE_BOARD + functions(150) };
    await assert.rejects(written(files, PUCK), /does not fit the Puck.js's memory/);
    assert.equal((await written(files, { board: "pico" })).notes.length, 1);
  });

  test("is refused where Storage is too small", () =>
    assert.rejects(
      written({ "app.js": functions(200) }, { ...PUCK, flash: true }),
      /do not fit the Puck.js's 40,960 of Storage/,
    ));

  test("is only warned of where its size rests on a guess", async () => {
    for (const use of [
      "var a = new Uint8Array(size);",
      "var o = [size];\nvar a = new Uint8Array(o[0]);",
    ]) {
      const { notes } = await written({ "app.js": ASKS_THE_BOARD + use }, PUCK);
      assert.match(notes[1], /^warning: this may not fit/);
    }
  });

  test("needs flash where the manual's table says so", async () => {
    const [boards, , ...rows] = /^\| Module \| ESP8266[^]*?\n\n/m
      .exec(readProjectFile("docs/uploading.md"))[0]
      .trim()
      .split("\n")
      .map((line) => line.slice(2, -2).split(" | "));
    const verdict = (module, board) =>
      written({ "app.js": `require("${module}");` }, { board }).then(
        ({ notes }) => (notes.length > 1 ? "RAM, barely" : "RAM"),
        ({ message }) => (/does not fit/.test(message) ? "**flash**" : message),
      );
    for (const row of rows)
      for (const [, module] of row[0].matchAll(/`(.*?)`/g))
        for (let column = 1; column < row.length; column++)
          for (const board of boards[column].split(", "))
            assert.equal(await verdict(module, board), row[column], `${module} on ${board}`);
  });

  test("fits without a warning, by the command on each board's page", async () => {
    for (const [name, { title }] of Object.entries(BOARDS)) {
      const [app, { trim, flash }] = commandOf(name);
      // Trimming takes time and only ever saves, so it is left to the smallest boards.
      const { notes } = await written(app, {
        flash,
        trim: trim && ["puckjs", "esp8266"].includes(name),
      });
      assert.match(
        notes.join("\n"),
        new RegExp(`^.* after, of the ${title}'s [\\d,]+( or more)?$`),
      );
    }
  });
});

describe("the estimate", (test) => {
  const blocksIn = (body) => estimate(`function f(a) { ${body} } var kept = f();`);
  const BIG = "new Uint8Array(1300)";

  test("has a peak with what a variable held before its last value", () => {
    for (const last of ["a = a.length;", "var a = a.length;"]) {
      const { peak, after } = blocksIn(`a = ${BIG}; ${last}`);
      assert.ok(peak - after >= 100, `${peak} at the peak and ${after} after ${last}`);
    }
  });

  test("keeps a variable that is declared again only if that gives it no value", () => {
    const keeps = (again) => blocksIn(`a = ${BIG}; ${again} return a;`).after >= 100;
    assert.deepEqual([keeps("var a;"), keeps("var a = [][0];")], [true, false]);
  });
});

describe("an interpreter of a Puck.js's size", ({ needs }) => {
  const test = needs("ESPRUINO_PUCK");

  test("runs the Puck.js's app as its page sends it", async () => {
    const [app, { trim, flash }] = commandOf("puckjs");
    const { output, free } = await typeAtConsole(await scriptOf(app, trim, flash), {
      flash,
      wait: 1300,
    });
    assert.equal(output.trim(), "");
    assert.ok(free > 1500, `${free} blocks free`);
  });

  const readme = PAGES.find(({ path }) => path === "README.md");
  const apps = [
    ...readme.blocks
      .filter(({ language }) => language === "js")
      .map(({ place, file }) => [place, async () => join(await readme.folder, file)]),
    ...readdirSync(`${ROOT}examples`)
      .map((name) => `examples/${name}${name.endsWith(".js") ? "" : "/app.js"}`)
      .concat("boards/puckjs/app.js")
      .map((path) => [path, () => ROOT + path]),
  ];

  async function assertEstimates(script, flash) {
    const options = { flash, setup, wait: script.includes("setInterval") ? 1300 : 0, within: 16 };
    const { peak, after, least } = estimate(script, { flash });
    const { ranOut, blocks } = await typeAtConsole(script, options);
    assert.equal(least > BOARDS.puckjs.blocks, ranOut, "it is refused just if it does not fit");
    if (ranOut) return;
    const isNear = (estimated, real) => Math.abs(estimated / real - 1) <= 0.15;
    // The quick search may find a peak that is 16 blocks too high.
    const rough = await peakAtConsole(script, options);
    const realPeak = isNear(peak, rough)
      ? rough
      : await peakAtConsole(script, { ...options, within: 1 });
    assert.ok(least <= realPeak, `sure of ${least} blocks, of ${realPeak}`);
    for (const [estimated, real] of [
      [after, blocks],
      [peak, realPeak],
    ])
      assert.ok(isNear(estimated, real), `${estimated} blocks for ${real}`);
  }

  for (const [name, pathOf] of apps)
    for (const trim of [true, false])
      test(`holds what is estimated for ${name}, ${trim ? "trimmed" : "whole"}`, async () => {
        for (const flash of [false, true])
          await assertEstimates(await scriptOf(await pathOf(), trim, flash), flash);
      });
});
