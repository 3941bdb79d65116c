import { defineChip } from "../common/chip.js";
import { driver } from "./driver.js";
import { keys } from "./keys.js";
import { ST7548Model } from "./model.js";
import { drawGraphics, graphicsAsText } from "./picture.js";

export const st7548 = defineChip({
  controller: "ST7548",
  keys,
  pinsOf: ({ rst }) => ({ rst }),
  create: (name, wired, { clock, report }) =>
    new ST7548Model(name, wired.address, wired, wired.rst !== undefined, clock, report),
  wire(model, wired, { pins }) {
    const { address, rst } = wired;
    model.address = address;
    model.glass = wired;
    model.wireReset(rst !== undefined);
    if (rst === undefined) return { i2c: model };
    const pinsChanged = (): void => model.setReset(pins.output(rst) !== false);
    return { i2c: model, pins: { pins: [rst], pinsChanged } };
  },
  drivers: [driver],
  describe: ({ glass }) => [
    `${glass.width}x${glass.height}`,
    ...(glass.vlcd ? ["VLCD from outside"] : []),
  ],
  report: ({ mode, pumpVolts, pixels }) => ({
    mode,
    pumpVolts,
    pixels: pixels.map((row) => row.map((dark) => (dark ? "#" : ".")).join("")),
  }),
  isBlank: ({ pixels }) => !pixels.flat().includes(true),
  graphic: true,
  picture: drawGraphics,
  textPicture: graphicsAsText,
});
