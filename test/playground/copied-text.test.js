// The text for the Web IDE, from the code that the page runs. These tests need no browser.

import assert from "node:assert/strict";
import { importSource } from "../../build/import-source.mjs";
import { findSamples, readDrivers } from "../../build/playground-contents.mjs";
import { shownOn } from "../manual/expectations.js";
import { peakAtConsole, typeAtConsole } from "../support/console.js";
import { describe } from "../support/suite.js";
import { PUCK_PARTS, throughIde, typeKeys } from "./support/ide.js";

const { viewIdeText } = await importSource("playground/tools/ide-view");
const { viewGlass } = await importSource("playground/tools/glass-view");

const drivers = readDrivers();
const SETUP = "I2C1.setup({ scl: D1, sda: D2 });\n";
const LCD = `${SETUP}var lcd = require("ST7066U").connectI2C(I2C1, { cols: 16, rows: 2, rom: "0B" });\n`;

/** Text beyond ASCII in each kind of literal, and lines at which a console would stop too early. */
const AWKWARD_APP = `${LCD}// Ω, in a comment
const unit = lcd
  ? "Ω"
  : "?",
  twice = (text) =>
    text + text;
let shown = unit // it's set
  && \`5 \${unit} \${twice('°')}\`;
if (!shown) print("none")
else lcd.show([shown, "Öl: 3x".replace(/x|é/, "ü")]);`;
const AWKWARD_TEXT = "5 Ω °°\nÖl: 3ü";

function copy(app, { table = "", files = [], keep = [], board = "puckjs" } = {}) {
  const glass = viewGlass(table).reading?.module;
  return viewIdeText({ app, library: { drivers, files, glass }, board, keep });
}

const said = ({ remarks }) =>
  remarks.map(({ kind, line = "-", text }) => `${kind} ${line} ${text}`).join("\n");

describe("the text for the Web IDE", (test) => {
  test("shows what each sample shows, and has the IDE download nothing", async (start) => {
    const texts = [];
    for (const { title, app, table } of findSamples()) {
      const { remarks, upload } = await copy(app, { table });
      assert.deepEqual(
        remarks.filter(({ kind }) => kind !== "note"),
        [],
        title,
      );
      const glass = viewGlass(table).reading?.module;
      const modules = glass && { [/"([\w-]*glass)"/.exec(app)[1]]: glass };
      const [whole, copied] = [start(app, { modules }), start(upload.text)];
      assert.deepEqual(shownOn(copied.advance(500)), shownOn(whole.advance(500)), title);
      texts.push(upload.text);
    }
    const [plain, ...loaded] = throughIde(LCD, ...texts);
    assert.match(String(plain.complaints), /asked for .*ST7066U/);
    for (const { keys, complaints } of loaded)
      assert.deepEqual([typeof keys, complaints], ["string", []]);
  });

  test("holds only what the app uses, and what it is told to keep", async (start) => {
    const app = `${SETUP}var lcd = require("https://example.com/lcd.min.js").ST7066U.connectI2C(I2C1);
      lcd.print("a");`;
    const [{ upload }, kept] = [await copy(app), await copy(app, { keep: ["scroll"] })];
    assert.ok(upload.bytes === upload.text.length && upload.bytes < drivers.ST7066U.length / 3);
    assert.doesNotMatch(upload.text, /ST7548|example\.com/);
    assert.throws(() => start(upload.text).run("lcd.scroll(1);"), /scroll/);
    assert.notEqual(
      start(kept.upload.text).run("lcd.scroll(1);").ST7066U.text,
      start(app).ST7066U.text,
    );
  });

  test("can hold each of the page's modules", async (start) => {
    for (const name of Object.keys(drivers)) {
      const view = await copy(`require("${name}").toString;`);
      assert.equal(said(view), "");
      assert.ok(start(view.upload.text).eval("Modules.getCached()").includes(name));
    }
  });

  test("holds the user's modules and what they call, but not the set-up", async (start) => {
    const files = [
      {
        file: "greet.js",
        text: 'exports.on = function (lcd) { lcd.show(require("./word.js")); };',
      },
      { file: "word.min.js", text: 'exports="Öl"' },
      { file: "setup.js", text: 'print("set-up");' },
      { file: "unused.js", text: 'print("unused");' },
    ];
    const { upload } = await copy(`${LCD}require("greet").on(lcd);`, { files });
    assert.equal(start(upload.text).ST7066U.text.trim(), "Öl");
    assert.doesNotMatch(upload.text, /set-up|unused/);
    assert.deepEqual(throughIde(upload.text)[0].complaints, []);
  });

  test.both("keeps text beyond ASCII", async (start) => {
    assert.equal(start((await copy(AWKWARD_APP)).upload.text).ST7066U.text, AWKWARD_TEXT);
  });

  test.needs("ESPRUINO_PUCK")("comes whole through the IDE to a Puck.js", async (start) => {
    const [{ keys }] = throughIde((await copy(AWKWARD_APP)).upload.text);
    const board = start(SETUP, { wiring: { displays: [{ controller: "ST7066U", rom: "0B" }] } });
    for (const bytes of (await typeKeys(keys)).writes)
      board.advance(100).run(`I2C1.writeTo(${bytes});`);
    assert.equal(board.ST7066U.text, AWKWARD_TEXT);
  });

  test.needs("ESPRUINO_PUCK")("has its blocks told to within 15%", async () => {
    const { app, table } = findSamples().find(({ title }) => title === "weather");
    const { text, peak, after } = (await copy(app, { table })).upload;
    const options = { setup: PUCK_PARTS, within: 64 };
    const { output, blocks } = await typeAtConsole(text, options);
    assert.equal(output, "");
    for (const ratio of [after / blocks, peak / (await peakAtConsole(text, options))])
      assert.ok(Math.abs(ratio - 1) <= 0.15, `${ratio}`);
  });

  test("says what it lacks, what it had to keep, and what does not fit", async () => {
    const long = `function f() { return "${"x".repeat(20_000)}"; }`;
    for (const [app, expected, options] of [
      ['var name = "ST7548";\nrequire(name);', /^warning 2 a module whose name is computed/],
      ['require("Storage"); require("BME280");', /^warning - This page has no module BME280.*$/],
      ['require("my-glass");', /^error - Module my-glass not found; the Glass tab/],
      ["\nprint(;", /^error 2 SyntaxError/],
      ['\nrequire("ST7548").connect(I2C1, f());', /^note - Kept every option .*\(line 2\)$/],
      [LCD, /^error - Also keep scrol: .*scroll/, { keep: ["scrol"] }],
      [long, /does not fit the Puck.js's RAM. In the Web IDE, upload it to Flash/],
      [long, /^$/, { board: "wifi" }],
      ["var log = new Uint8Array(50000);", /It does not fit from Flash either/],
    ])
      assert.match(said(await copy(app, options)), expected);
  });
});
