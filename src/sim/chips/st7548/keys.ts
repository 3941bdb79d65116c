import { z } from "zod";
import { address, commonKeys, pin, whole } from "../common/keys.js";

export const keys = z
  .strictObject({
    controller: z.literal("ST7548"),
    ...commonKeys,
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
