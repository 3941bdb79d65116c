import { defineChip } from "../common/chip.js";
import { driver } from "./driver.js";
import { keys } from "./keys.js";
import { AiP16C22Model } from "./model.js";
import { drawSegments } from "./picture.js";
import { segmentsAsText } from "./text-picture.js";

export const aip16c22 = defineChip({
  controller: "AiP16C22",
  keys,
  pinsOf: () => ({}),
  create: (name, { glass, encoding, supply }, { clock, report, readGlass }) =>
    new AiP16C22Model(name, glass ? readGlass(glass, encoding) : undefined, supply, clock, report),
  wire: (model) => ({ i2c: model }),
  drivers: [driver],
  describe: ({ glass }) => [glass ? "the app's glass" : "no glass"],
  report({ reading, on, ram }) {
    const fields = Object.fromEntries(reading.fields.map(({ name, text }) => [name, text.trim()]));
    return { on, fields, lit: reading.lit, ram: [...ram] };
  },
  isBlank: ({ on, ram }) => !on || ram.every((byte) => byte === 0),
  graphic: false,
  picture: drawSegments,
  textPicture: segmentsAsText,
});
