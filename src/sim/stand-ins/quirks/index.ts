// Where Espruino's JavaScript differs from Node's in ways that apps trip over.

import { patch } from "../patches.js";
import { installBind } from "./bind.js";
import { installDates } from "./dates.js";
import { installEvents } from "./events.js";
import { toFixed } from "./numbers.js";
import { installStrings } from "./strings.js";

export function installQuirks(): void {
  installEvents();
  installStrings();
  installBind();
  installDates();
  patch(Number.prototype, { toFixed });
}
