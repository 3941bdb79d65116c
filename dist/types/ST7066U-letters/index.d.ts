import type { Display } from "../ST7066U/types.js";
/**
 * Makes `print` and `show` give each character the best form that there is: the ROM's, a glyph in a
 * free slot, or a plain letter. The display needs the option `rom`, and is returned.
 */
export declare function use<D extends Display>(display: D): D;
