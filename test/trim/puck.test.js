// The budgets in blocks, on an interpreter with a Puck.js's memory.

import assert from "node:assert/strict";
import { toReport } from "../../dist/host/sim.js";
import { typeAtConsole } from "../support/console.js";
import { readProjectFile } from "../support/files.js";
import {
  MY_GLASS,
  SENSOR_MODULE,
  trimmedUploads,
  uploadToRam,
  WEATHER_UPLOAD,
  whole,
} from "../support/memory.js";
import { describe } from "../support/suite.js";
import { bundleOf } from "../support/trimming.js";

async function cleanRun(text, options) {
  const result = await typeAtConsole(text, options);
  assert.deepEqual([result.output.trim(), result.ranOut], ["", false]);
  return result;
}

describe("on a Puck.js", (anywhere) => {
  const test = anywhere.needs("ESPRUINO_PUCK");

  for (const { name, text, options, blocks: budget } of trimmedUploads())
    test(`${name} takes at most ${budget} blocks`, async () => {
      const { blocks } = await cleanRun(text, options);
      assert.ok(blocks <= budget, `it takes ${blocks}`);
    });

  test("the weather example runs with room to spare", async () => {
    const { free } = await cleanRun(WEATHER_UPLOAD.text, WEATHER_UPLOAD.options);
    assert.ok(free >= WEATHER_UPLOAD.leastFree, `${free} blocks are free`);
  });

  test("the whole ST7066U loads into RAM after a module of 1 KB", async () => {
    const app = 'var lcd = require("ST7066U").connectI2C(I2C1, { cols: 16 }); lcd.show("Hello");';
    assert.ok(SENSOR_MODULE.length > 1000);
    const sensor = bundleOf("", { sensor: SENSOR_MODULE });
    // As the Web IDE types it, and as `upload` sends it.
    await cleanRun(sensor + bundleOf(app, whole("ST7066U")), { typed: true });
    await cleanRun(sensor + uploadToRam(app, whole("ST7066U")));
  });

  test("lcd from Storage takes at most 420 blocks for the ST7548", async () => {
    const app = 'var g = require("lcd").ST7548.connect(I2C1);';
    const { blocks } = await cleanRun(app, { storage: whole("lcd") });
    assert.ok(blocks <= 420, `it takes ${blocks}`);
  });
});

describe("the text of a trimmed upload", (test) => {
  const seen = (board) => toReport(board).displays;

  function assertShowsAsWhole(start, text, app, modules) {
    const [trimmed, untrimmed] = [text, app].map((code) => start(code, { modules }));
    for (const board of [trimmed, untrimmed]) board.advance(2500);
    assert.notDeepEqual(seen(trimmed), []);
    assert.deepEqual(seen(trimmed), seen(untrimmed));
  }

  for (const { name, text, app } of trimmedUploads())
    test.both(`shows what the whole modules show: ${name}`, (start) =>
      assertShowsAsWhole(start, text, app, MY_GLASS),
    );

  test.both("shows what the whole modules show: the weather example", (start) =>
    assertShowsAsWhole(start, WEATHER_UPLOAD.text, readProjectFile("examples/weather/app.js"), {
      "weather-glass": readProjectFile("examples/weather/weather-glass.js"),
    }),
  );
});
