// This bundle runs inside the app's context on the Node engine, and so uses nothing of Node's.

import { installTypedArrays } from "./arrays/typed-arrays.js";
import { installAdditions } from "./built-ins/additions.js";
import { removeForeignGlobals, restrictMembers } from "./built-ins/restrict.js";
import { atob, btoa } from "./bytes.js";
import { Graphics } from "./graphics/graphics.js";
import { installClaims } from "./memory.js";
import { declareMissing } from "./missing.js";
import { installModules } from "./modules/index.js";
import { patch } from "./patches.js";
import { process } from "./process.js";
import { WatchedPromise } from "./promises.js";
import { installQuirks } from "./quirks/index.js";
import { E } from "./utilities.js";

export { onClaim, weigh } from "./memory.js";
export { setQuirks } from "./patches.js";
export { takeRejection } from "./promises.js";

export function fail(message: string): never {
  throw new Error(message);
}

const globals = globalThis as Record<string, unknown>;
removeForeignGlobals(globals);
installTypedArrays(globals);
installQuirks();
installAdditions(globals);
installClaims();
installModules(globals);
patch(globals, { atob, btoa, Promise: WatchedPromise });
Object.assign(globals, {
  global: globals,
  E,
  Graphics,
  process,
  HIGH: 1,
  LOW: 0,
  getSerial: () => "00000000-00000001",
});

declareMissing(globals, "", `Modules peek8 peek16 peek32 poke8 poke16 poke32 dump trace`);
restrictMembers();
