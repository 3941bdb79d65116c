import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { importSource } from "../../build/import-source.mjs";
import { readProjectFile, ROOT } from "../support/files.js";
import { describe } from "../support/suite.js";
import { modulesIn, upload, written } from "../support/uploads.js";

const { COLLECTION, MODULES } = await importSource("trim/facts/modules");

const APP = 'var lcd = require("ST7548").connect(I2C1);\nlcd.flip();';
const trimmed = (files, options) => written(files, { trim: true, ...options });

describe("upload --trim", (test) => {
  test("knows every module that the package has", () => {
    const built = readdirSync(`${ROOT}dist`).flatMap(
      (file) => /^.*(?=\.min\.js$)/.exec(file) ?? [],
    );
    assert.deepEqual(built.sort(), [COLLECTION, ...Object.keys(MODULES)].sort());
  });

  test("sends each driver in use as a statement of its own", async () => {
    const app = 'var lcd = require("lcd"); lcd.ST7548.connect(I2C1); lcd.AiP16C22.connect(I2C1);';
    const { text, notes } = await trimmed({ "app.js": app });
    assert.deepEqual(modulesIn(text).sort(), ["AiP16C22", "ST7548", "lcd"]);
    assert.match(notes.join("\n"), /^[\d,]+ bytes; about \d+ blocks at the peak and \d+ after$/);
  });

  test("keeps what --keep names, and what the job's expression uses", async () => {
    const has = async (...args) => /\bsetMode:/.test((await trimmed(...args)).text);
    assert.equal(await has({ "app.js": APP }), false);
    assert.equal(await has({ "app.js": APP }, { keep: ["setMode"] }), true);
    assert.equal(await has({ "app.js": APP, "job.json": '{ "expr": "lcd.setMode" }' }), true);
  });

  test("says in one line what it kept and why", async () => {
    const files = {
      "app.js": 'require("screen").lcd.flip();',
      "screen.js": '\nexports.lcd = require("ST7548").connect(I2C1, null, loadSettings());',
    };
    const { stderr } = await upload(files, "--trim", "--keep", "off", "-o", "out.js");
    assert.match(
      stderr,
      /^Kept every option of ST7548, since .* \(screen\.js:2\)\n[\d,]+ bytes.*\n$/,
    );
  });

  test("leaves a user's copy of a driver whole, and ours under a file's name", async () => {
    const whole = readProjectFile("dist/ST7548.min.js").trim();
    for (const [files, note] of [
      [{ "app.js": APP, "ST7548.js": whole }, /ST7548\.js hides our ST7548/],
      [{ "app.js": APP.replace("ST7548", "ST7548.js") }, /^Kept everything, since ST7548\.js/],
    ]) {
      const { text, notes } = await trimmed(files);
      assert.ok(text.includes(whole));
      assert.match(notes[0], note);
    }
  });

  test("refuses what would mislead", async () => {
    const files = { "app.js": APP };
    await assert.rejects(trimmed(files, { store: ["ST7548"] }), /does not go with --trim/);
    await assert.rejects(trimmed(files, { keep: ["setmode"] }), /--keep setmode: .* setMode/);
    await assert.rejects(upload(files, "--keep", "off"), { stderr: /--keep needs --trim/ });
  });
});
