import type { Display, Options, Write } from "../base/types.js";
/** Connects through your own function, which sends one byte as two nibbles. */
export declare const HD44780: {
    (write: Write, options?: Options): Display;
    new (write: Write, options?: Options): Display;
};
