const FOUR_BITS = { rs: "D1", en: "D2", data: ["D28", "D29", "D30", "D31"] };
const EIGHT_BITS = { ...FOUR_BITS, data: ["D10", "D11", "D12", "D13", ...FOUR_BITS.data] };

/** The driver cannot pause between the nibbles of an own function, so the function must. */
export const START_UP_PAUSE =
  "for (var end = getTime() + 0.005; isCommand && byte >> 4 == 3 && getTime() < end; );";

/** Each way to connect a character display: its wiring, and the call up to the options. */
export const CONNECTIONS = {
  "4-bit pins": { wired: { pins: FOUR_BITS }, call: "connect(D1, D2, D28, D29, D30, D31," },
  "8-bit pins": { wired: { pins: EIGHT_BITS }, call: `connect8(D1, D2, [${EIGHT_BITS.data}],` },
  backpack: { wired: {}, call: "connectI2C(I2C1, 0x27," },
  "fast backpack": {
    wired: {},
    setup: "I2C1.setup({ bitrate: 400000 });",
    call: "connectI2C(I2C1, undefined,",
  },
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
};

/** The arguments of `start` for a display called `lcd`. Its panel is as the options say. */
export function characterApp(connection, options = {}, { wired = {}, ...boardOptions } = {}) {
  const { setup = "", call, wired: base } = CONNECTIONS[connection];
  const { cols, rows, split, rom, backpack, rw, backlight } = options;
  const pins = base.pins && { ...base.pins, rw, backlight };
  const display = { controller: "ST7066U", cols, rows, split, rom, backpack, pins, ...wired };
  return [
    `${setup} var lcd = require("ST7066U").${call} ${JSON.stringify(options)});`,
    { wiring: { displays: [display] }, ...boardOptions },
  ];
}

export const PANEL = { cols: 16, rows: 2 };
export const FULL_SCREEN = "abcdefghijklmnopQRSTUVWXYZ012345";
