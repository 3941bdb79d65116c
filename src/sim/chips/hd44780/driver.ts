// What the drivers of all character displays have in common.

import { asNumber, pick, plainMethods } from "../common/driver.js";
import type { AddOn, Call, Driver, Method } from "../common/driver.js";
import { adviseOnSlot, explainSlot } from "./slot-advice.js";
import { adviseOnText, codePointsIn } from "./text-advice.js";

export const PANEL_OPTIONS = ["cols", "rows", "split", "rom", "font", "wrap"];

export function panelWiring({ options }: Call): Record<string, unknown> {
  const { cols, rows, split, rom } = options;
  return {
    cols: asNumber(cols),
    rows: asNumber(rows),
    split: Boolean(split),
    rom: rom ?? undefined,
  };
}

/** Text differs only by its signs, since letters and digits are the same in every ROM. */
const writing = (parameter: string): Method => ({
  parameters: [parameter],
  bound: true,
  telling: { parameter, blur: "[ -Za-z]+" },
  lookUps: (call) => codePointsIn(call[parameter]),
  advise: (call, situation) => adviseOnText(call[parameter], situation),
});

export const characterMethods: Record<string, Method> = {
  ...plainMethods(`home() noCursor() scroll(n) setEntryMode(leftToRight, shift) backlight(on) status()
    read(n) on() off() init()`),
  print: writing("value"),
  show: writing("text"),
  write: { parameters: ["byte", "isCommand"], bound: true },
  clear: { parameters: [], bound: true },
  cursor: { parameters: ["block"], bound: true },
  createChar: {
    parameters: ["n", "rows"],
    bound: true,
    telling: { parameter: "n" },
    advise: adviseOnSlot,
    explain: explainSlot,
  },
  setCursor: {
    parameters: ["x", "y"],
    bound: true,
    telling: { parameter: "y" },
    reveals: ({ y }, { options }) =>
      options.cols === undefined && [2, 3].includes(Number(y)) ? { cols: 20, rows: 4 } : undefined,
  },
};

const drawingMethods = pick(characterMethods, "print show createChar");

export const ADD_ONS: AddOn[] = [
  { module: "ST7066U-letters", methods: drawingMethods },
  {
    module: "ST7066U-widgets",
    methods: {
      ...drawingMethods,
      ...plainMethods(`fit(text, cells, align) marquee(text, cells, step) bar(level, cells)
        big(text, rows)`),
    },
  },
  // Its calls of the display stand for the app's, and its own methods are bound.
  { module: "ST7066U-menu", methods: {} },
];

/** A module with `connect(i2c, options)`. `keys` are the wiring keys that its name implies. */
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
