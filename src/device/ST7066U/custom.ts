import { demand } from "../common/check.js";
import { wait } from "../common/wait.js";
import { CHIP, Time } from "./chip.js";
import { createDisplay } from "./display.js";
import type { Display, Options, Write } from "./types.js";

/** Connects through your own function, which sends one byte as two nibbles. */
export const HD44780 = function (write: Write, options?: Options): Display {
  demand(CHIP, typeof write == "function", "write", "a function");
  return createDisplay(
    {
      _start() {
        wait(Time.PowerUp);
      },
      _transmit(bytes, isData) {
        bytes.forEach(function (byte) {
          // Functions written for the stock module may test for undefined.
          write(byte, isData ? undefined : 1);
          wait(Time.ByteByClock);
        });
      },
    },
    options || {},
    0,
  );
} as {
  (write: Write, options?: Options): Display;
  new (write: Write, options?: Options): Display;
};
