import type { DisplayModel } from "../displays.js";
import { Canvas, type Color } from "./canvas.js";
import { drawCharacters, drawGraphics } from "./dot-glass.js";
import { printable } from "../../host/printable.js";
import { drawSegments } from "./segment-glass.js";

const CIRCUIT_BOARD: Color = [20, 74, 52];
const BEZEL: Color = [24, 25, 27];
const SILKSCREEN: Color = [226, 232, 224];
const MARGIN = 20;
const FRAME = 10;
const CAPTION = 22;

function drawGlass(display: DisplayModel): Canvas {
  if (display.controller === "ST7548") return drawGraphics(display);
  return display.controller === "AiP16C22" ? drawSegments(display) : drawCharacters(display);
}

/** A picture of the displays on a circuit board. Graphic displays stand in a column of their own. */
export function toPNG(displays: DisplayModel[]): Buffer {
  const columns = [true, false].map((graphic) =>
    displays
      .filter(({ controller }) => (controller === "ST7548") === graphic)
      .map((display) => ({
        name: printable(display.name),
        glass: drawGlass(display),
        left: 0,
        top: 0,
      })),
  );
  let [right, bottom] = [MARGIN, MARGIN];
  for (const column of columns) {
    const left = right;
    let top = MARGIN;
    for (const panel of column) {
      Object.assign(panel, { left, top: top + CAPTION });
      top += CAPTION + panel.glass.height + 2 * FRAME + MARGIN;
      right = Math.max(right, left + panel.glass.width + 2 * FRAME + MARGIN);
    }
    bottom = Math.max(bottom, top);
  }
  const canvas = new Canvas(right, bottom, CIRCUIT_BOARD);
  for (const { name, glass, left, top } of columns.flat()) {
    canvas.text(name, left, top - CAPTION, 2, SILKSCREEN);
    canvas.rectangle(left, top, glass.width + 2 * FRAME, glass.height + 2 * FRAME, BEZEL);
    canvas.paste(glass, left + FRAME, top + FRAME);
  }
  return canvas.toPNG();
}
