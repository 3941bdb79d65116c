import { printable } from "../../host/printable.js";
import { chipOf, type DisplayModel } from "../chips/index.js";
import { Canvas, type Color, type Picture } from "../drawing/canvas.js";

const CIRCUIT_BOARD: Color = [20, 74, 52];
const BEZEL: Color = [24, 25, 27];
const SILKSCREEN: Color = [226, 232, 224];
const MARGIN = 20;
const FRAME = 10;
const CAPTION = 22;

/** One display's glass, with nothing around it. */
export function drawGlass(display: DisplayModel): Picture {
  return chipOf(display).picture(display);
}

/** A picture of the displays on a circuit board. Graphic displays stand in a column of their own. */
export function toPicture(displays: DisplayModel[]): Picture {
  const columns = [true, false].map((graphic) =>
    displays
      .filter((display) => chipOf(display).graphic === graphic)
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
  return canvas;
}
