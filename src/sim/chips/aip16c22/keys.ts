import { z } from "zod";
import { address, commonKeys } from "../common/keys.js";

export const keys = z.strictObject({
  controller: z.literal("AiP16C22"),
  ...commonKeys,
  address: address(0x3f, 0x3f).default(0x3f),
  glass: z.string().min(1).optional(),
  encoding: z.string().optional(),
  supply: z.number().min(2.4).max(5.5).default(3.3),
});
