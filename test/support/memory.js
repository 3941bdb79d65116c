// The uploads that have a budget in blocks of a Puck.js, for the tests and the benchmark.

import { EXAMPLE_BLOCKS, TRIMMED_APPS } from "../../build/budgets.mjs";
import { blocksOf } from "../../build/playground-contents.mjs";
import { glassModule, parseGlass } from "../../dist/host/sim.js";
import { importSource } from "../../build/import-source.mjs";
import { readProjectFile } from "./files.js";
import { bundleOf, trimmedFor } from "./trimming.js";

const { scriptForRam } = await importSource("upload/plan");

/** The text that `upload` sends to RAM. It treats `ours` differently from the app's `own` modules. */
export const uploadToRam = (app, ours, own = {}) =>
  scriptForRam(
    app,
    Object.entries({ ...ours, ...own }).map(([name, text]) => ({ name, text, ours: name in ours })),
  );

export const trimmedUpload = (app, own = {}) =>
  uploadToRam(app, trimmedFor(app, { modules: own }).texts, own);

const [MANUAL_TABLE] = blocksOf("docs/aip16c22.md", "csv");
export const MY_GLASS = { "my-glass": glassModule(parseGlass(MANUAL_TABLE)) };

/** Each trimmed app as `upload --trim` sends it. The glass is there beforehand, and not counted. */
export const trimmedUploads = () =>
  TRIMMED_APPS.map((entry) => {
    const { texts } = trimmedFor(entry.app);
    return {
      ...entry,
      size: Object.values(texts).join("").length,
      text: uploadToRam(entry.app, texts),
      options: { setup: entry.app.includes("my-glass") ? bundleOf("", MY_GLASS) : "" },
    };
  });

export const EXAMPLE_UPLOADS = Object.entries(EXAMPLE_BLOCKS).map(([file, blocks]) => ({
  name: `\`${file}\``,
  get text() {
    return trimmedUpload(readProjectFile(file));
  },
  // Linux has no button.
  options: { setup: "var BTN=D3;", wait: 1200 },
  blocks,
}));

export const WEATHER_UPLOAD = {
  name: "the weather example",
  get text() {
    return trimmedUpload(readProjectFile("examples/weather/app.js"), {
      "weather-glass": readProjectFile("examples/weather/weather-glass.js"),
    });
  },
  // Linux has no sensors.
  options: {
    setup: "E.getTemperature=function(){return 21.5};E.getBattery=function(){return 90};",
    wait: 2500,
  },
  blocks: 1650,
  leastFree: 400,
};

/** The blocks that the whole driver may take when connected, uploaded to RAM and run from Storage. */
export const WHOLE_ST7066U = {
  app: 'var d = require("ST7066U").connectI2C(I2C1, 0x27, { cols: 16, rows: 2, rom: "0B" });',
  ram: 1160,
  storage: 660,
};

export const whole = (name) => ({ [name]: readProjectFile(`dist/${name}.min.js`) });

/** Stands for a sensor's driver: about 1 KB in a dozen methods. */
export const SENSOR_MODULE = Array.from(
  { length: 12 },
  (_, n) =>
    `exports.read${n}=function(i2c,n){i2c.writeTo(118,${n});return i2c.readFrom(118,n||2)[0]<<8};`,
).join("");
