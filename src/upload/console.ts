// A link as a person uses it after an upload: keys in, the board's text out.

import { fromByteString, toByteString } from "../host/byte-strings.js";
import { REAL_CLOCK } from "./clock.js";
import { withoutFlowControl, type Link } from "./link.js";

/** A paste goes in bursts, at the pace of 9600 baud, so that an XOFF comes in time. */
const [BURST_BYTES, BURST_MILLISECONDS] = [48, 50];
/** An app may print an XOFF of its own, which no XON follows. */
const LONGEST_HOLD_MILLISECONDS = 30_000;
/** The start of a UTF-8 sequence, whose rest may come with the next bytes. */
const UNFINISHED = /([\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/;

/**
 * Becomes the link's listener. `onText` gets all that the board prints, its prompt and its escape
 * sequences too. Returns a function that types, and resolves when its keys have gone to the link.
 */
export function asConsole(
  link: Link,
  onText: (text: string) => void,
  onHangUp: (cause?: string) => void,
  clock = REAL_CLOCK,
): (keys: string) => Promise<void> {
  let [unfinished, heldUntil, typing] = ["", 0, Promise.resolve()];
  link.listen(
    (bytes) => {
      const { text, holds } = withoutFlowControl(bytes);
      if (holds !== undefined) heldUntil = holds ? clock.now() + LONGEST_HOLD_MILLISECONDS : 0;
      const [whole, rest = ""] = (unfinished + text).split(UNFINISHED);
      unfinished = rest;
      if (whole) onText(fromByteString(whole));
    },
    (cause) => ((heldUntil = 0), onHangUp(cause)),
  );
  const pause = (): Promise<void> => new Promise((done) => clock.after(BURST_MILLISECONDS, done));

  async function type(bytes: string): Promise<void> {
    for (let at = 0; at < bytes.length; at += BURST_BYTES) {
      while (clock.now() < heldUntil) await pause();
      const burst = bytes.slice(at, at + BURST_BYTES);
      link.write(burst);
      if (burst.length === BURST_BYTES) await pause();
    }
  }

  return async (keys) => {
    // Ctrl-C is for a board that is too busy to read.
    if (keys === "\x03") return link.write(keys);
    await (typing = typing.then(() => type(toByteString(keys))));
  };
}
