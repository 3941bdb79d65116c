import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { importSource } from "../../build/import-source.mjs";
import { formatEntry } from "../../dist/host/sim.js";
import { readProjectFile, ROOT } from "../support/files.js";
import { describe } from "../support/suite.js";
import { written } from "../support/uploads.js";

const { scriptForRam } = await importSource("upload/plan");

const inTokens = (text) =>
  [...text.matchAll(/addCached\("([^"]*)",function\(\)\{"ram";/g)].map(([, name]) => name);

const CHARACTERS = `var lcd = require("ST7066U").connectI2C(I2C1, { cols: 20, rows: 4, rom: "0B" });
lcd.show("21.5\\xB0C \\xE4\\xCE\\xA9");
require("ST7066U-letters").use(lcd).show("\\xC5sa \\xD0\\x96\\xD1\\x83\\xD0\\xBA \\xE2\\x82\\xAC\\n\\xC5\\x81\\xF3d\\xC5\\xBA");`;
const WEATHER = `${ROOT}examples/weather/`;

describe("our modules on their way to RAM", (test) => {
  test("are kept as tokens, but not in flash, in Storage, or where they have no function", async () => {
    const files = {
      "app.js": 'require("lcd").ST7548.connect(I2C1); require("own").f();',
      "own.js": "exports.f = function () {};",
    };
    const sent = async (options) => inTokens((await written(files, options)).text);
    assert.deepEqual(await sent({}), ["lcd"]);
    assert.deepEqual(await sent({ trim: true }), ["ST7548"]);
    for (const options of [{ flash: true }, { store: ["lcd"] }])
      assert.doesNotMatch((await written(files, options)).text, /\bram\\?["'];/);
  });

  test.real("all load as tokens, with the same exports", (start) => {
    const names = readdirSync(`${ROOT}dist`).flatMap(
      (file) => /^.*(?=\.min\.js$)/.exec(file) ?? [],
    );
    const [plain, tokens] = [false, true].map((ours) => {
      const modules = names.map((name) => ({
        name,
        text: readProjectFile(`dist/${name}.min.js`),
        ours,
      }));
      const board = start(scriptForRam("", modules));
      return names.map((name) => board.eval(`Object.keys(require("${name}"))`));
    });
    assert.deepEqual(tokens, plain);
  });

  for (const [name, app, wiring] of [
    [
      "letters",
      { "app.js": CHARACTERS },
      { displays: [{ controller: "ST7066U", cols: 20, rows: 4 }] },
    ],
    [
      "the weather example",
      `${WEATHER}app.js`,
      {
        displays: [
          { controller: "ST7548" },
          { controller: "AiP16C22", glass: `${WEATHER}glass.csv` },
          { controller: "ST7066U" },
        ],
      },
    ],
  ])
    for (const trim of [false, true])
      test.real(`send the chips the same for ${name}${trim ? ", trimmed" : ""}`, async (start) => {
        const { text } = await written(app, { trim, board: "joltjs" });
        assert.ok(inTokens(text).length > 0);
        const [tokens, plain] = [text, text.replaceAll('{"ram";', "{")].map((script) =>
          start(script, { wiring, trace: true }).trace.map(formatEntry),
        );
        assert.ok(plain.length > 20);
        assert.deepEqual(tokens, plain);
      });
});
