import { fail } from "../../common/check.js";
import { wait } from "../../common/wait.js";
import { Time } from "../base/chip.js";
import { connectLink } from "../methods/display.js";
import type { Display, Options, Write } from "../base/types.js";

/** A harmless native is smaller than an empty function. */
const NOTHING_TO_PREPARE = String;

/** Connects through your own function, which sends one byte as two nibbles. */
export const HD44780 = function (write: Write, options?: Options): Display {
  if (typeof write != "function") fail("write", "a function", write);
  return connectLink(
    NOTHING_TO_PREPARE,
    function (instruction, data) {
      E.toUint8Array(instruction, data).forEach(function (byte, position) {
        // The first byte is the instruction. Functions written for the stock module may test for undefined.
        write(byte, position ? undefined : 1);
        wait(Time.ByteByClock);
      });
    },
    options,
  );
} as {
  (write: Write, options?: Options): Display;
  new (write: Write, options?: Options): Display;
};
