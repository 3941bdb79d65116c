import { asNumber, asPin, plainMethods, type Driver } from "../common/driver.js";
import type { ST7548Model } from "./model.js";

/** What the usual glass wants on VLCD. */
const GLASS_VOLTS = 10.2;

export const driver: Driver<ST7548Model> = {
  module: "ST7548",
  functions: {
    connect: {
      parameters: ["i2c", "callback?", "options"],
      options: "address rst voltage bias width height offset mirrorX mirrorY msb".split(" "),
      wiring: ({ options }) => ({
        address: asNumber(options.address),
        rst: asPin(options.rst),
        width: asNumber(options.width),
        height: asNumber(options.height),
        offset: asNumber(options.offset),
        mirrorX: options.mirrorX !== false,
        mirrorY: Boolean(options.mirrorY),
        msb: Boolean(options.msb),
        vlcd: asNumber(options.voltage) === 0 ? GLASS_VOLTS : undefined,
      }),
    },
  },
  methods: plainMethods(
    "flip(all) setContrast(contrast) setVoltage(volts) setMode(mode) status() on() off() init()",
  ),
};
