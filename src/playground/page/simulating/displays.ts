import type { Panel } from "../../messages.js";
import { byId, element, paint } from "../common/dom.js";

const container = byId("displays");
let layout: string | undefined;
let canvases: HTMLCanvasElement[] = [];

/** As in the PNGs, graphic displays stand in a column of their own. */
function layOut(panels: Panel[]): void {
  const columns = [element("div", "column"), element("div", "column")];
  canvases = panels.map(({ name, details, graphic }) => {
    const canvas = element("canvas", "");
    canvas.role = "img";
    const caption = element("figcaption", "", element("b", "", name), " ", details);
    columns[Number(!graphic)].append(element("figure", "", caption, canvas));
    return canvas;
  });
  container.replaceChildren(...columns.filter((column) => column.hasChildNodes()));
  if (panels.length === 0) container.append(element("p", "", "The app has used no display yet."));
}

export function showDisplays(panels: Panel[]): void {
  const wanted = panels.map(({ name, details }) => name + details).join();
  if (wanted !== layout) layOut(panels);
  layout = wanted;
  panels.forEach(({ name, text, picture }, n) => {
    paint(canvases[n], picture);
    canvases[n].ariaLabel = text ? `${name}: ${text}` : name;
  });
}
