// The AiP16C22 always drives four COMs. A glass for another duty is told so, whatever else is
// wrong with its table, since no mending of the table would help.

import { InputError } from "../../host/errors.js";
import { COM_COUNT } from "../common/glass.js";
import { looksLikeStroke } from "../common/labels.js";
import { rowError } from "../common/messages.js";

const COM = /(?<![a-z])(?:com|common|bp|backplane)[ _.#-]?(\d{1,2})(?![\da-z])/gi;
const ANY_COM = /(?<![a-z])(?:com|common|bp|b\.p|back ?plane)(?![a-z])|公共/i;
const DRIVES = "the AiP16C22 drives four COMs, at 1/4 duty";

export const STATIC_GLASS = `this is a static glass, with one COM and a pin for each element; ${DRIVES}`;

export const tooManyComs = (count: number): string => `the glass has ${count} COMs; ${DRIVES}`;

/** Each stroke has a pin of its own, and no line or column heads cells with two COMs. */
function isStatic(text: string, comsByLine: number[][]): boolean {
  const words = text.split(/[^\p{L}\d]+/u);
  const count = (test: (word: string) => boolean): number => new Set(words.filter(test)).size;
  const strokes = count((word) => looksLikeStroke(word) || /^[a-g]$/i.test(word));
  const pins = count((word) => /^(?:pin|seg|s)?\d+$/i.test(word));
  const rowsOfComs = text.match(/^[^\w\n]*com ?\d.*\d[a-g]\b/gim) ?? [];
  return (
    // Such a glass often has its one COM on two pins.
    new Set(comsByLine.flat()).size <= 2 &&
    rowsOfComs.length < 2 &&
    comsByLine.every(({ length }) => length < 2) &&
    strokes >= (ANY_COM.test(text) ? 3 : 7) &&
    pins >= strokes
  );
}

/** For a text whose table could not be read: the error, if its glass is of another duty. */
export function dutyError(text: string): InputError | undefined {
  const comsByLine = text
    .split("\n")
    .map((line) => [...new Set(Array.from(line.matchAll(COM), ([, com]) => Number(com)))]);
  const { size } = new Set(comsByLine.flat());
  // COM0 to COM4 may be the chip's numbers beside the glass's.
  if (size > COM_COUNT + 1) {
    const beyond = comsByLine.findIndex((coms) => coms.some((com) => com > COM_COUNT));
    return rowError(beyond + 1, tooManyComs(size));
  }
  return isStatic(text, comsByLine) ? new InputError(STATIC_GLASS) : undefined;
}
