// How short a board makes code that it keeps as tokens.

import type { Token } from "acorn";
import { parseScript } from "../../host/script.js";

/** These stay as they are written. Keywords and operators become one byte each. */
const VERBATIM = /^(name|num|string|regexp|template)$/;

/** The length as tokens, over the length as text. */
export function tokenisedShare(text: string): number {
  let bytes = 0;
  const onToken = ({ type, start, end }: Token): void => {
    bytes += VERBATIM.test(type.label) ? end - start : 1;
  };
  parseScript(text, undefined, { onToken });
  return bytes / text.length;
}
