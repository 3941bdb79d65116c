import type { Pin } from "../../common/hardware.js";
export type Rom = "0B" | "A00" | "A02";
/** The expander's bit, 0 to 7, for each signal. What is left out is as on the common backpack. */
export interface Backpack {
    rs?: number;
    rw?: number;
    en?: number;
    backlight?: number;
    d4?: number;
    d5?: number;
    d6?: number;
    d7?: number;
    /** The backlight is on when its bit is low. */
    activeLow?: boolean;
}
export interface Options {
    /** Of a backpack, as the argument. */
    address?: number | string;
    /** The panel, up to 40x2 or 20x4. Turns on wrapping, line ends and `show`. */
    cols?: number | string;
    rows?: number | string;
    /** With `false`, `print` and `setCursor` reach all of a line's cells, for `scroll`. */
    wrap?: boolean;
    /** A 16x1 that is wired as 8x2. */
    split?: boolean;
    /** Turns on translation of text. */
    rom?: Rom;
    /** 10 for the 5x10 font of one-line mode. */
    font?: 8 | 10;
    /** The pin wired to R/W, which allows reads. */
    rw?: Pin;
    backlight?: Pin;
    backpack?: "mjkdz" | Backpack;
}
export type Write = (byte: number, isCommand?: 1) => void;
/**
 * Sends an instruction, then up to 40 bytes of data, and leaves the chip 61 µs after each. With
 * `nibble`, a 4-bit bus sends only the instruction's low nibble.
 */
export type Send = (instruction: number, data: string, nibble?: boolean) => void;
export interface Display {
    print(value: string | number): void;
    /** Makes the whole screen this text, and sends only what differs. */
    show(text: string | number | readonly (string | number)[]): void;
    write(byte: number, isCommand?: boolean | number): void;
    clear(): void;
    home(): void;
    setCursor(x: number, y: number): void;
    /** Shows the cursor as an underline, with `block` also as a blinking block. */
    cursor(block?: boolean): void;
    noCursor(): void;
    /** Defines the glyph that prints as character code `n`. */
    createChar(n: number, rows: ArrayLike<number>): void;
    /** Shifts the display, positive to the right. */
    scroll(n: number): void;
    setEntryMode(leftToRight: boolean, shift?: boolean): void;
    backlight(on?: boolean | number): void;
    status(): {
        busy: boolean;
        address: number;
    };
    /** Reads `n` bytes from the cursor on, and moves the cursor past them. */
    read(n: number): Uint8Array;
    on(): void;
    off(): void;
    /** Sets the chip up again from any state and restores the content and the settings. */
    init(): void;
    /** For add-ons: the ROM's code for `\`, `~` or a code point beyond ASCII, or else that of `?`. Needs the option `rom`. */
    readonly rom?: (codePoint: number) => number;
    /**
     * For add-ons to read: the chip's RAM, with CGRAM from 0x40 and DDRAM from 0x80.
     * Bytes 0 to 7 are 1 for each glyph that `createChar` has defined.
     */
    readonly ram: Uint8Array;
    /** For add-ons to read: the options as they were given. */
    readonly options: Options;
    /**
     * For add-ons: writes up to 40 bytes to a display's `ram` and chip, from `cell` upwards. The cursor
     * keeps its place, but one that shows is back there only after the next `print` or `show`.
     */
    put(lcd: Display, cell: number, data: string): void;
}
