import { z } from "zod";
import { address, commonKeys } from "../common/keys.js";
import { checkPanel, panelKeys } from "../hd44780/keys.js";
import { LIGHTS } from "./lights.js";

export const keys = z
  .strictObject({
    controller: z.literal("AiP31068"),
    ...commonKeys,
    ...panelKeys,
    // The usual modules have the Japanese font.
    rom: panelKeys.rom.default("A00"),
    address: address(0x08, 0x77).default(0x3e),
    rgb: address(0x08, 0x77)
      .refine((at) => at in LIGHTS, 'must be "0x30", "0x60" or "0x62"')
      .optional(),
  })
  .superRefine(checkPanel);
