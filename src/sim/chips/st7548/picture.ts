import type { Canvas } from "../../drawing/canvas.js";
import { dotGlass, drawDot } from "../../drawing/dots.js";
import { GLASS, type TextPicture } from "../../drawing/look.js";
import type { ST7548Model } from "./model.js";

export function drawGraphics({ glass, pixels }: ST7548Model): Canvas {
  const canvas = dotGlass(glass.width, glass.height, GLASS.graphics);
  pixels.forEach((row, y) => row.forEach((dark, x) => drawDot(canvas, x, y, dark)));
  return canvas;
}

export function graphicsAsText({ pixels }: ST7548Model): TextPicture {
  const rows = pixels
    .filter((_, y) => y % 2 === 0)
    .map((upper, n) =>
      upper.map((dark, x) => " ▀▄█"[Number(dark) + 2 * Number(pixels[2 * n + 1][x])]).join(""),
    );
  return { rows, glass: GLASS.graphics };
}
