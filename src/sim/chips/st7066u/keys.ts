import { z } from "zod";
import { address, commonKeys, pin, whole } from "../common/keys.js";
import { checkPanel, panelKeys } from "../hd44780/keys.js";

const expanderBit = (common: number): z.ZodDefault<z.ZodInt> => whole(0, 7).default(common);

const backpackBits = z
  .strictObject({
    ...{ rs: expanderBit(0), rw: expanderBit(1), en: expanderBit(2), backlight: expanderBit(3) },
    ...{ d4: expanderBit(4), d5: expanderBit(5), d6: expanderBit(6), d7: expanderBit(7) },
    activeLow: z.boolean().default(false),
  })
  .refine((bits) => new Set(Object.values(bits)).size === 9, "two signals share a bit");

const MJKDZ = { rs: 6, rw: 5, en: 4, backlight: 7, d4: 0, d5: 1, d6: 2, d7: 3, activeLow: true };

const USUAL_ADDRESS = { PCF8574: 0x27, MCP23008: 0x20 };

export const keys = z
  .strictObject({
    controller: z.literal("ST7066U"),
    ...commonKeys,
    ...panelKeys,
    address: address(0x08, 0x77).optional(),
    expander: z.enum(["PCF8574", "MCP23008"]).optional(),
    backpack: z
      .preprocess(
        (given: "mjkdz" | z.input<typeof backpackBits>) => (given === "mjkdz" ? MJKDZ : given),
        backpackBits,
      )
      .optional(),
    pins: z
      .strictObject({
        rs: pin,
        en: pin,
        data: z
          .array(pin)
          .refine(({ length }) => length === 4 || length === 8, "needs 4 or 8 pins"),
        rw: pin.optional(),
        backlight: pin.optional(),
      })
      .optional(),
  })
  .superRefine(checkPanel)
  .refine(
    ({ pins, address, backpack, bus, expander }) =>
      !pins || !(address ?? backpack ?? bus ?? expander),
    "a display on pins has no bus, address or backpack",
  )
  .refine(
    ({ expander, address = 0x20, backpack }) =>
      expander !== "MCP23008" || (address >= 0x20 && address <= 0x27 && !backpack),
    'an MCP23008 is at "0x20" to "0x27", and is wired as on Adafruit\'s backpack',
  )
  .transform((display) => ({
    ...display,
    address: display.pins
      ? undefined
      : (display.address ?? USUAL_ADDRESS[display.expander ?? "PCF8574"]),
    backpack: display.backpack ?? backpackBits.parse({}),
  }));
