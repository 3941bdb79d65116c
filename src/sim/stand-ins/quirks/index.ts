// Where Espruino's JavaScript differs from Node's in ways that apps trip over.

import { patch, remove } from "../patches.js";
import { installBind } from "./bind.js";
import { installDates } from "./dates.js";
import { installEvents } from "./events.js";
import { toFixed } from "./numbers.js";
import { installStrings } from "./strings.js";

export function installQuirks(globals: Record<string, unknown>): void {
  installEvents();
  installStrings();
  installBind();
  installDates();
  patch(Number.prototype, { toFixed });
  remove(globals, "RangeError");
}
