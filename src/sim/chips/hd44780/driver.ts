// What the drivers of all character displays have in common.

import { asNumber, plainMethods, type Call, type Driver, type Method } from "../common/driver.js";

export const PANEL_OPTIONS = ["cols", "rows", "split", "rom", "font", "wrap"];

export function panelWiring({ options }: Call): Record<string, unknown> {
  const { cols, rows, split, rom } = options;
  return { cols: asNumber(cols), rows: asNumber(rows), split: Boolean(split), rom };
}

export const characterMethods: Record<string, Method> = {
  ...plainMethods(`print(value) show(text) write(byte, isCommand) clear() home() cursor(block)
    noCursor() createChar(n, rows) scroll(n) setEntryMode(leftToRight, shift) backlight(on)
    status() read(n) on() off() init()`),
  setCursor: {
    parameters: ["x", "y"],
    reveals: {
      parameter: "y",
      wiring: (y, { options }) =>
        options.cols === undefined && [2, 3].includes(Number(y))
          ? { cols: 20, rows: 4 }
          : undefined,
    },
  },
};

/** An add-on with `connect(i2c, options)`. `keys` are the wiring keys that its name implies. */
export function linkDriver<Model>(module: string, keys: object = {}): Driver<Model> {
  return {
    module,
    functions: {
      connect: {
        parameters: ["i2c", "options"],
        options: [...PANEL_OPTIONS, "address", "backlight"],
        wiring: (call) => ({
          ...panelWiring(call),
          ...keys,
          address: asNumber(call.options.address),
        }),
      },
    },
    methods: characterMethods,
  };
}
