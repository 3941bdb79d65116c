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

/** Shows control characters as escapes, so that a user's name or text cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, (character) => {
    const code = character.codePointAt(0)!;
    return code < 0x100
      ? `\\x${code.toString(16).padStart(2, "0")}`
      : `\\u${code.toString(16).padStart(4, "0")}`;
  });
}
