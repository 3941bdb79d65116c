import { PNG } from "pngjs";
import type { DisplayModel } from "../sim/chips/index.js";
import { toPicture } from "../sim/pictures/picture.js";

/** A picture of the displays on a circuit board. */
export function toPNG(displays: DisplayModel[]): Buffer {
  const { width, height, data } = toPicture(displays);
  const image = new PNG({ width, height });
  image.data.set(data);
  return PNG.sync.write(image, { colorType: 2 });
}
