import { asNumber, asPin, pick, type Call, type Driver } from "../common/driver.js";
import { characterMethods, linkDriver, PANEL_OPTIONS, panelWiring } from "../hd44780/driver.js";
import type { ST7066UModel } from "./model.js";

const PIN_OPTIONS = [...PANEL_OPTIONS, "rw", "backlight"];
const BACKPACK_PARTS = "rs rw en backlight d4 d5 d6 d7 activeLow"
  .split(" ")
  .map((part) => `backpack.${part}`);

function onPins(call: Call, data: unknown): Record<string, unknown> {
  const [rs, en, rw, backlight] = [call.rs, call.en, call.options.rw, call.options.backlight].map(
    asPin,
  );
  const pins = { rs, en, rw, backlight, data: Array.isArray(data) ? data.map(asPin) : data };
  return { ...panelWiring(call), pins };
}

function backpackOf(option: unknown): unknown {
  if (typeof option !== "object" || !option) return option || undefined;
  const known = Object.entries(option).filter(([part]) =>
    BACKPACK_PARTS.includes(`backpack.${part}`),
  );
  return Object.fromEntries(
    known.map(([part, value]) => [part, part === "activeLow" ? Boolean(value) : asNumber(value)]),
  );
}

export const driver: Driver<ST7066UModel> = {
  module: "ST7066U",
  functions: {
    connect: {
      parameters: ["rs", "en", "d4", "d5", "d6", "d7", "options"],
      options: PIN_OPTIONS,
      wiring: (call) => onPins(call, [call.d4, call.d5, call.d6, call.d7]),
    },
    connect8: {
      parameters: ["rs", "en", "data", "options"],
      options: PIN_OPTIONS,
      wiring: (call) => onPins(call, call.data),
    },
    connectI2C: {
      parameters: ["i2c", "address?", "options"],
      options: [...PANEL_OPTIONS, "address", "backpack", "backlight", ...BACKPACK_PARTS],
      wiring: (call) => ({
        ...panelWiring(call),
        address: asNumber(call.address || call.options.address) || undefined,
        backpack: backpackOf(call.options.backpack),
      }),
    },
    // Where an app's own functions write to is unknown, so these get the usual backpack.
    HD44780: {
      parameters: ["write", "options"],
      options: [...PANEL_OPTIONS, "backlight"],
      wiring: panelWiring,
    },
    connectLink: {
      parameters: ["prepare", "send", "options", "setLight", "busWidth"],
      options: [...PANEL_OPTIONS, "backlight"],
      wiring: panelWiring,
    },
  },
  methods: characterMethods,
};

/** Espruino's own module has some of the same calls. */
export const stockDriver: Driver<ST7066UModel> = {
  module: "HD44780",
  functions: pick(driver.functions, "connect connectI2C HD44780"),
  // It has no option that would translate text.
  methods: {
    ...pick(driver.methods, "write clear cursor setCursor createChar"),
    print: { parameters: ["value"], bound: true },
  },
  caveat:
    "the stock HD44780 module counts on a slow interpreter, and breaks the chip's timing here; " +
    'require("ST7066U") takes the same calls',
};

export const mcp23008Driver = linkDriver<ST7066UModel>("ST7066U-mcp23008", {
  expander: "MCP23008",
});
