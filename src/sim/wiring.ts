import { dirname, resolve } from "node:path";
import { z } from "zod";
import { hex } from "./bytes.js";
import { InputError } from "../host/errors.js";
import { inFile } from "../cli/files.js";
import { PIN_NAMES } from "./guest/pin-names.js";
import { readJsonFile } from "../cli/json.js";
import { ROM_NAMES } from "./models/character-roms.js";

function whole(
  min: number,
  max: number,
  error = `must be a whole number from ${min} to ${max}`,
): z.ZodInt {
  return z.int({ error }).min(min, { error }).max(max, { error });
}

/** JSON has no hexadecimal numbers, so an address may be a string. */
function address(min: number, max: number): z.ZodType<number, number | string> {
  const error = `must be an address from "0x${hex(min)}" to "0x${hex(max)}"`;
  return z
    .union([z.number(), z.string()], { error })
    .transform(Number)
    .pipe(whole(min, max, error));
}

const pin = z
  .string()
  .refine((name) => PIN_NAMES.includes(name), "must be a pin, such as D2 or B6");
const expanderBit = (common: number): z.ZodDefault<z.ZodInt> => whole(0, 7).default(common);

const common = {
  name: z.string().min(1).optional(),
  bus: z.enum(["I2C1", "I2C2", "I2C3", "software"]).optional(),
};

const st7548 = z
  .strictObject({
    controller: z.literal("ST7548"),
    ...common,
    address: address(0x3c, 0x3f).default(0x3c),
    rst: pin.optional(),
    width: whole(1, 102).default(98),
    height: whole(8, 80).multipleOf(8).default(64),
    offset: whole(0, 101).default(0),
    mirrorX: z.boolean().default(true),
    mirrorY: z.boolean().default(false),
    msb: z.boolean().default(false),
    vlcd: z.number().positive().max(13.5).optional(),
  })
  .refine(({ width, offset }) => width + offset <= 102, "width and offset exceed the 102 columns");

const aip16c22 = z.strictObject({
  controller: z.literal("AiP16C22"),
  ...common,
  address: address(0x3f, 0x3f).default(0x3f),
  glass: z.string().min(1).optional(),
  encoding: z.string().optional(),
  supply: z.number().min(2.4).max(5.5).default(3.3),
});

const backpackBits = z
  .strictObject({
    ...{ rs: expanderBit(0), rw: expanderBit(1), en: expanderBit(2), backlight: expanderBit(3) },
    ...{ d4: expanderBit(4), d5: expanderBit(5), d6: expanderBit(6), d7: expanderBit(7) },
    activeLow: z.boolean().default(false),
  })
  .refine((bits) => new Set(Object.values(bits)).size === 9, "two signals share a bit");

const MJKDZ = { rs: 6, rw: 5, en: 4, backlight: 7, d4: 0, d5: 1, d6: 2, d7: 3, activeLow: true };

const st7066u = z
  .strictObject({
    controller: z.literal("ST7066U"),
    ...common,
    cols: whole(8, 40).default(16),
    rows: whole(1, 4).optional(),
    split: z.boolean().default(false),
    rom: z.enum(ROM_NAMES).default("0B"),
    address: address(0x08, 0x77).optional(),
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
  .refine(({ cols, rows = 1 }) => rows <= 2 || cols <= 20, "over 2 rows, cols is at most 20")
  .refine(
    ({ split, cols, rows = 1 }) => !split || (rows === 1 && cols % 2 === 0),
    "split needs one row of even length",
  )
  .refine(
    ({ pins, address, backpack, bus }) => !pins || !(address ?? backpack ?? bus),
    "a display on pins has no bus, address or backpack",
  )
  .transform((display) => ({
    ...display,
    rows: display.rows ?? (display.split ? 1 : 2),
    address: display.pins ? undefined : (display.address ?? 0x27),
    backpack: display.backpack ?? backpackBits.parse({}),
  }));

const wiringSchema = z.strictObject({
  version: z.literal(1, { error: "must be the number 1: this release reads version 1" }).optional(),
  displays: z.array(
    z.discriminatedUnion("controller", [st7548, aip16c22, st7066u], {
      error: "must be ST7548, AiP16C22 or ST7066U",
    }),
  ),
});

/** What a wiring file holds. */
export type Wiring = z.input<typeof wiringSchema>;
export type WiredDisplay = z.output<typeof wiringSchema>["displays"][number] & { name: string };

export const DEFAULT_WIRING: Wiring = {
  displays: [{ controller: "ST7548" }, { controller: "AiP16C22" }, { controller: "ST7066U" }],
};

/** Displays may share a reset line, and all the lines of a parallel bus but E. */
function pinUses(display: WiredDisplay): [pin: string | undefined, use: string][] {
  if (display.controller === "ST7548") return [[display.rst, "rst"]];
  if (display.controller === "AiP16C22" || !display.pins) return [];
  const { data, ...controls } = display.pins;
  return [
    ...Object.entries(controls).map(([use, pin]): [string | undefined, string] => [pin, use]),
    ...data.map((pin, n): [string, string] => [pin, `d${8 - data.length + n}`]),
  ];
}

function findClash(first: WiredDisplay, second: WiredDisplay): string | undefined {
  const [one, other] = [first, second].map(({ name }) => JSON.stringify(name));
  for (const [pin, use] of pinUses(first))
    for (const [otherPin, otherUse] of pinUses(second))
      if (pin && pin === otherPin && (use !== otherUse || (use === "en" && first !== second)))
        return `pin ${pin} is both ${use} of ${one} and ${otherUse} of ${other}`;
  if (first === second) return undefined;
  if (first.name === second.name) return `two displays are named ${one}`;
  const sameBus = !first.bus || !second.bus || first.bus === second.bus;
  if (sameBus && first.address !== undefined && first.address === second.address)
    return `${one} and ${other} are both at address 0x${hex(first.address)}`;
  return undefined;
}

/** Checks a wiring and fills in the defaults. Glass tables are looked for from `folder`. */
export function checkWiring(wiring: unknown, folder = "."): WiredDisplay[] {
  const { data, error } = wiringSchema.safeParse(wiring);
  if (error) {
    const [{ path, message }] = error.issues;
    throw new InputError(`${z.core.toDotPath(path) || "the wiring"}: ${message}`);
  }
  const displays = data.displays.map((display, index): WiredDisplay => {
    const { controller } = display;
    const earlier = data.displays.slice(0, index).filter((each) => each.controller === controller);
    const name = display.name ?? controller + (earlier.length > 0 ? `-${earlier.length + 1}` : "");
    return controller === "AiP16C22" && display.glass
      ? { ...display, name, glass: resolve(folder, display.glass) }
      : { ...display, name };
  });
  displays.forEach((first, index) => {
    const clash = displays.slice(index).map((second) => findClash(first, second));
    if (clash.some(Boolean)) throw new InputError(clash.find(Boolean));
  });
  return displays;
}

export function readWiringFile(path: string): WiredDisplay[] {
  const wiring = readJsonFile(path);
  return inFile(path, () => checkWiring(wiring, dirname(path)));
}
