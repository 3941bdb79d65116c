// What Espruino adds to the standard built-ins.

import { noStandIn } from "../missing.js";
import { patch } from "../patches.js";
import { floor, max, min, trunc } from "../realm.js";

class InternalError extends Error {}
patch(InternalError.prototype, { name: "InternalError" });

const { random } = Math;

export function installAdditions(globals: object): void {
  patch(globals, { InternalError });
  patch(Math, {
    clip: (value: number, low: number, high: number) => min(max(value, low), high),
    wrap: (value: number, size: number) =>
      size < 0 ? 0 : (value / size - trunc(value / size)) * size,
    randInt: (range: number) => (range > 0 ? floor(random() * range) : (random() * 2 ** 32) | 0),
  });
  patch(Date.prototype, { getIsDST: () => 0 });
  patch(String.prototype, { removeAccents: () => noStandIn("removeAccents") });
  patch(Function.prototype, { replaceWith: () => noStandIn("replaceWith") });
}
