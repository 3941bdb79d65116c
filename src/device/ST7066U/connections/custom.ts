import { fail } from "../../common/check.js";
import { wait } from "../../common/wait.js";
import { Time } from "../chip.js";
import { connectLink } from "../display.js";
import type { Display, Options, Write } from "../types.js";

/** Connects through your own function, which sends one byte as two nibbles. */
export const HD44780 = function (write: Write, options?: Options): Display {
  if (typeof write != "function") fail("write", "a function", write);
  return connectLink(
    // There is nothing to prepare, and a harmless native is smaller than an empty function.
    String,
    function (instruction, data) {
      E.toUint8Array(instruction, data).forEach(function (byte, isData) {
        // Functions written for the stock module may test for undefined.
        write(byte, isData ? undefined : 1);
        wait(Time.ByteByClock);
      });
    },
    options,
  );
} as {
  (write: Write, options?: Options): Display;
  new (write: Write, options?: Options): Display;
};
