import type { InputError } from "../../host/errors.js";
import { quoted, rowError } from "../common/messages.js";
import type { PinTable } from "./pins.js";

const digitOf = (stroke: string): string => stroke.replace(/^[a-g](?=\d+$)|[a-g]$/i, "");

/** For a table whose digits do not add up: the error, if one's stroke stands beside the COMs. */
export function strayError({ segmentPins, strays }: PinTable): InputError | undefined {
  const names = new Set(segmentPins.flatMap(({ cells }) => cells.map(({ text }) => text)));
  const digits = new Set([...names].map(digitOf));
  const stray = strays.find(({ text }) => !names.has(text) && digits.has(digitOf(text)));
  if (!stray) return undefined;
  const { row, text, heading } = stray;
  return rowError(
    row,
    `${quoted(text)} stands under ${heading ? quoted(heading) : "no heading"}, and not under a COM; ` +
      "line up the headings with their columns",
  );
}
