export type Align = "left" | "center" | "right";
/** Each returns text for `show` or `print`. Widths count the cells of the display. */
export interface Widgets {
    /** The text, cut at its end or padded with spaces to that many cells. */
    fit(text: string | number, cells: number, align?: Align): string;
    /**
     * The window on a long text, moved on by `step` cells. It comes round after a gap of three spaces.
     * A text that fits stays still.
     */
    marquee(text: string | number, cells: number, step: number): string;
    /** A bar for a level from 0 to 1, to the nearest column of dots. */
    bar(level: number, cells: number): string;
    /** The rows of big digits, space, `-`, `:`, `.` and `°`. There are 2 by default. */
    big(text: string | number, rows?: 2 | 4): string[];
}
