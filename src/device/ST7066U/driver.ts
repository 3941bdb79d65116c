import type { Backlight } from "./backlight.js";
import type { Control } from "./control.js";
import type { Mode } from "./mode.js";
import type { Panel } from "./panel.js";
import type { Reads } from "./reads.js";
import type { Recovery } from "./recovery.js";
import type { Translation } from "./translate.js";
import type { Runs } from "./runs.js";
import type { Display } from "./types.js";

/** A display with all its parts, for the few files that join them. */
export type Driver = Omit<Display, "rom" | "ram"> &
  Backlight &
  Control &
  Mode &
  Panel &
  Reads &
  Recovery &
  Runs &
  Translation;
