/** A cell is `4 * SEG + COM`; -1 stands for none. */
export type Cells = number | readonly number[];
/**
 * The cells of strokes `a` to `g` (or `a` to `m`, with `g1 g2`), then the point, then the colon.
 * A half digit has only `b`.
 */
export type Digit = readonly number[] | Int16Array;
export interface Field {
    /** From the left. */
    digits: readonly Digit[];
    minus?: Cells;
}
export interface Glass {
    fields?: Record<string, Field>;
    marks?: Record<string, Cells>;
    /** Whether a bar that has a step 0, such as `BAR0`, starts with it. */
    barsFromZero?: boolean;
    /** 14-segment shapes from the space on: a character for strokes `a` to `g1`, one for the rest. */
    font?: string;
}
export interface Options {
    glass?: Glass;
    bias?: 2 | 3;
    frameRate?: 80 | 160;
    vlcdPin?: "segment" | "output" | "vdd" | "resistor";
}
export interface PrintOptions {
    /** May be left out on a glass with one field. */
    field?: string;
    decimals?: number;
    /** Pads a number with zeros. */
    zeros?: boolean;
    align?: "left" | "right";
    /** With `false` or 0, text is laid out as with its colons, but they stay dark. */
    colon?: boolean | number;
}
export interface Display {
    /** Replaces a field with a number or text; `null` and `undefined` show dashes. */
    print(value: number | string | null | undefined, options?: PrintOptions): void;
    /** Turns a mark on or off, or sets a bar to a level. */
    set(name: string, value: boolean | number): void;
    setSegment(seg: number, com: number, on: boolean | number): void;
    write(address: number, bytes: readonly number[] | Uint8Array): void;
    /** Asks the chip for its 22 bytes of RAM. */
    read(): Uint8Array;
    blink(hz: 0 | 0.5 | 1 | 2): void;
    /** 0 to 1, where 1 is the strongest. */
    setContrast(contrast: number): void;
    clear(): void;
    on(): void;
    off(): void;
    /** Sets the chip up again and restores the content and the settings. */
    init(): void;
}
