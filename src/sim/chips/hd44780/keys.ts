import { z } from "zod";
import { whole } from "../common/keys.js";
import type { Panel } from "./core.js";
import { ROM_NAMES } from "./roms.js";

export const panelKeys = {
  cols: whole(1, 40).default(16),
  rows: whole(1, 4).optional(),
  split: z.boolean().default(false),
  rom: z.enum(ROM_NAMES).default("0B"),
};

type PanelKeys = z.output<z.ZodObject<typeof panelKeys>>;

export function checkPanel({ cols, rows = 1, split }: PanelKeys, context: z.RefinementCtx): void {
  if (rows > 2 && cols > 20) context.addIssue("over 2 rows, cols is at most 20");
  if (split && (rows > 1 || cols % 2 === 1)) context.addIssue("split needs one row of even length");
}

export function panelOf({ cols, rows, split, rom }: PanelKeys): Panel {
  return { cols, rows: rows ?? (split ? 1 : 2), split, rom };
}
