import type { Backlight } from "../state/backlight.js";
import type { Control } from "../state/control.js";
import type { Mode } from "../state/mode.js";
import type { Panel } from "../state/panel.js";
import type { Reads } from "./reads.js";
import type { Recovery } from "../state/recovery.js";
import type { Translation } from "../rom/translate.js";
import type { Runs } from "../state/runs.js";
import type { Display } from "../base/types.js";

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
