import type { Color } from "./canvas.js";

export const INK: Color = [22, 32, 30];
/** How dark a dot or stroke is while on, its shadow on the reflector, and the same while off. */
export const DARK = 0.94;
export const SHADOW = 0.13;
export const GHOST = 0.06;

export const GLASS = {
  graphics: [182, 197, 176] as Color,
  segments: [192, 198, 186] as Color,
  backlit: [164, 198, 58] as Color,
  unlit: [116, 132, 76] as Color,
};

/** A glass as a terminal shows it. */
export interface TextPicture {
  rows: string[];
  glass: Color;
  /** Lines that stand below the frame. */
  notes?: string[];
}
