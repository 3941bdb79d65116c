import { describe } from "./suite.js";

const FOUR_BITS = { rs: "D1", en: "D2", data: ["D28", "D29", "D30", "D31"] };
const EIGHT_BITS = { ...FOUR_BITS, data: ["D10", "D11", "D12", "D13", ...FOUR_BITS.data] };

/** The driver cannot pause between the nibbles of an own function, so the function must. */
export const START_UP_PAUSE =
  "for (var end = getTime() + 0.005; isCommand && byte >> 4 == 3 && getTime() < end; );";

const FAST = { setup: "I2C1.setup({ bitrate: 400000 });" };
const MCP23008 = {
  addOn: "ST7066U-mcp23008",
  wired: { expander: "MCP23008" },
  call: "connect(I2C1,",
};
const AIP31068 = { addOn: "AiP31068", wired: { controller: "AiP31068" }, call: "connect(I2C1," };

/** Each way to connect a character display: its wiring, and the call up to the options. */
export const CONNECTIONS = {
  "4-bit pins": { wired: { pins: FOUR_BITS }, call: "connect(D1, D2, D28, D29, D30, D31," },
  "8-bit pins": { wired: { pins: EIGHT_BITS }, call: `connect8(D1, D2, [${EIGHT_BITS.data}],` },
  backpack: { wired: {}, call: "connectI2C(I2C1, 0x27," },
  "fast backpack": { ...FAST, wired: {}, call: "connectI2C(I2C1, undefined," },
  "own function": {
    wired: {},
    call: `HD44780(function (byte, isCommand) {
      [byte & 0xf0, byte << 4].forEach(function (nibble) {
        nibble |= isCommand ? 8 : 9;
        I2C1.writeTo(0x27, nibble, nibble | 4, nibble);
        ${START_UP_PAUSE}
      });
    },`,
  },
  MCP23008,
  "fast MCP23008": { ...FAST, ...MCP23008 },
  AiP31068: AIP31068,
  "fast AiP31068": { ...FAST, ...AIP31068 },
};

export const OWN_CONNECTIONS = Object.keys(CONNECTIONS).filter((name) => !CONNECTIONS[name].addOn);
export const ADD_ON_CONNECTIONS = Object.keys(CONNECTIONS).filter(
  (name) => CONNECTIONS[name].addOn,
);

/** The connections on I2C. Each has a twin at 400 kHz, called "fast …". */
export const I2C_LINKS = ["backpack", "MCP23008", "AiP31068"];

/** As `describe`, once for each of those; `define` gets its name after `test`. */
export function describeOnI2C(title, define) {
  for (const link of I2C_LINKS) describe(`${title} (${link})`, (test) => define(test, link));
}

/** The arguments of `start` for a display called `lcd`. Its panel is as the options say. */
export function characterApp(connection, options = {}, { wired = {}, ...boardOptions } = {}) {
  const { addOn = "ST7066U", setup = "", call, wired: base } = CONNECTIONS[connection];
  const { cols, rows, split, rom, backpack, rw, backlight } = options;
  const lines = base.pins ? { pins: { ...base.pins, rw, backlight } } : backpack && { backpack };
  const display = { controller: "ST7066U", ...base, cols, rows, split, rom, ...lines, ...wired };
  return [
    `${setup} var lcd = require("${addOn}").${call} ${JSON.stringify(options)});`,
    { wiring: { displays: [display] }, ...boardOptions },
  ];
}

export const PANEL = { cols: 16, rows: 2 };
export const FULL_SCREEN = "abcdefghijklmnopQRSTUVWXYZ012345";
