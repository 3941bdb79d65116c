// The budgets in blocks of the whole character driver, and of the weather example.

import assert from "node:assert/strict";
import { typeAtConsole } from "../support/console.js";
import { uploadToRam, WEATHER_UPLOAD, whole, WHOLE_ST7066U } from "../support/memory.js";
import { describe } from "../support/suite.js";

const { app, ram, storage } = WHOLE_ST7066U;

describe("blocks of a Puck.js", (test) => {
  for (const [name, textOf, options, budget] of [
    ["the whole ST7066U in RAM", () => uploadToRam(app, whole("ST7066U")), {}, ram],
    ["the whole ST7066U from Storage", () => app, { storage: whole("ST7066U") }, storage],
    [WEATHER_UPLOAD.name, () => WEATHER_UPLOAD.text, WEATHER_UPLOAD.options, WEATHER_UPLOAD.blocks],
  ])
    test.needs("ESPRUINO_PUCK")(`${name} takes at most ${budget}`, async () => {
      const { blocks, output, ranOut } = await typeAtConsole(textOf(), options);
      assert.deepEqual([output.trim(), ranOut], ["", false]);
      assert.ok(blocks <= budget, `it takes ${blocks}`);
    });
});
