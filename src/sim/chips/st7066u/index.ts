import { defineChip } from "../common/chip.js";
import { characterChip } from "../hd44780/index.js";
import { panelOf } from "../hd44780/keys.js";
import { driver, mcp23008Driver, stockDriver } from "./driver.js";
import { keys } from "./keys.js";
import { MCP23008 } from "./mcp23008.js";
import { ST7066UModel } from "./model.js";
import { PCF8574 } from "./pcf8574.js";
import { ParallelWires } from "./wires.js";

export const st7066u = defineChip({
  ...characterChip<ST7066UModel>(),
  controller: "ST7066U",
  keys,
  pinsOf({ pins }) {
    if (!pins) return {};
    const { data, ...controls } = pins;
    const lines = data.map((pin, n): [string, string] => [`d${8 - data.length + n}`, pin]);
    return { ...controls, ...Object.fromEntries(lines) };
  },
  create: (name, wired, { clock, report }) => new ST7066UModel(name, panelOf(wired), clock, report),
  wire(model, wired, { pins, report }, last) {
    model.panel = panelOf(wired);
    if (wired.pins) return { pins: new ParallelWires(model, wired.pins, pins, report) };
    if (wired.expander === "MCP23008") {
      const registers = last?.i2c instanceof MCP23008 ? last.i2c.registers : undefined;
      return { i2c: new MCP23008(model, wired.address!, report, registers) };
    }
    const latch = last?.i2c instanceof PCF8574 ? last.i2c.latch : undefined;
    return { i2c: new PCF8574(model, wired.address!, wired.backpack, report, latch) };
  },
  drivers: [driver, stockDriver, mcp23008Driver],
});
