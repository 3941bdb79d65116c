import { printable } from "../../host/printable.js";
import { chipOf, type DisplayModel } from "../chips/index.js";
import { INK } from "../drawing/look.js";

/** The displays as text for a terminal, with `color` in the colours of their glass. */
export function toText(displays: DisplayModel[], { color = false } = {}): string {
  return displays
    .flatMap((display) => {
      const { rows, glass, notes = [] } = chipOf(display).textPicture(display);
      const paint = (row: string): string =>
        color ? `\x1b[38;2;${INK.join(";")};48;2;${glass.join(";")}m${row}\x1b[0m` : row;
      const edge = "─".repeat([...(rows[0] ?? "")].length);
      const framed =
        rows.length > 0 ? [`┌${edge}┐`, ...rows.map((row) => `│${paint(row)}│`), `└${edge}┘`] : [];
      return [printable(display.name), ...framed, ...notes.map(printable)];
    })
    .map((line) => `${line}\n`)
    .join("");
}
