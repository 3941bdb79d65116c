// The parts that the chips' wiring keys are made of.

import { z } from "zod";
import { hex } from "../../bus/bytes.js";
import { PIN_NAMES } from "../../guest/natives/pin-names.js";

export function whole(
  min: number,
  max: number,
  error = `must be a whole number from ${min} to ${max}`,
): z.ZodInt {
  return z.int({ error }).min(min, { error }).max(max, { error });
}

/** JSON has no hexadecimal numbers, so an address may be a string. */
export function address(min: number, max: number): z.ZodType<number, number | string> {
  const error = `must be an address from "0x${hex(min)}" to "0x${hex(max)}"`;
  return z
    .union([z.number(), z.string()], { error })
    .transform(Number)
    .pipe(whole(min, max, error));
}

export const pin = z
  .string()
  .refine((name) => PIN_NAMES.includes(name), "must be a pin, such as D2 or B6");

export const commonKeys = {
  name: z.string().min(1).optional(),
  bus: z.enum(["I2C1", "I2C2", "I2C3", "software"]).optional(),
};
