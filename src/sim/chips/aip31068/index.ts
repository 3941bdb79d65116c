import { defineChip } from "../common/chip.js";
import { characterChip } from "../hd44780/index.js";
import { panelOf } from "../hd44780/keys.js";
import { driver } from "./driver.js";
import { keys } from "./keys.js";
import { AiP31068Model } from "./model.js";

export const aip31068 = defineChip({
  ...characterChip<AiP31068Model>(),
  controller: "AiP31068",
  keys,
  pinsOf: () => ({}),
  create: (name, wired, { clock, report }) =>
    new AiP31068Model(name, panelOf(wired), clock, report),
  wire(model, wired, { report }) {
    model.panel = panelOf(wired);
    model.port.address = wired.address;
    model.fitLight(wired.rgb, report);
    return { i2c: model.port, light: model.light };
  },
  drivers: [driver],
});
