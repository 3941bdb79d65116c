import type { Pin } from "../common/hardware.js";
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
    /** The panel, 8x1 to 40x2 and 20x4. Turns on wrapping, line ends and `show`. */
    cols?: number;
    rows?: number;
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
    backlight(on: boolean | number): void;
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
}
