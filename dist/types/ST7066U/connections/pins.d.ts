import type { Pin } from "../../common/hardware.js";
import type { Display, Options } from "../base/types.js";
/** Connects a 4-bit bus. R/W is tied to ground, or given as the option `rw`. */
export declare function connect(rs: Pin, en: Pin, d4: Pin, d5: Pin, d6: Pin, d7: Pin, options?: Options): Display;
/** Connects an 8-bit bus; `data` is D0 to D7. */
export declare function connect8(rs: Pin, en: Pin, data: readonly Pin[], options?: Options): Display;
