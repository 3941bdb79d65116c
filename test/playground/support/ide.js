// The way of a copied text: through the Web IDE's loader, into an interpreter of a Puck.js's size.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../../support/files.js";
import { powerUp } from "../../support/power-up.js";

/** What the Linux interpreter lacks of a Puck.js. */
export const PUCK_PARTS = `var I2C1 = { setup: function () {}, writeTo: function () {} }, BTN = D5;
  E.getTemperature = E.getBattery = function () { return 21; };`;

/** For each text, the `keys` that the IDE would type, and its `complaints`, downloads among them. */
export function throughIde(...texts) {
  const loader = join(ROOT, "test/playground/support/ide-loader.cjs");
  return JSON.parse(execFileSync(process.execPath, [loader], { input: JSON.stringify(texts) }));
}

/** Types the keys as they are. Gives what was printed, and the bytes of each write to `I2C1`. */
export async function typeKeys(keys) {
  const spy =
    'I2C1.writeTo = function () { print("\\nwrite", E.toUint8Array(arguments).join()); };';
  const { printed, signal } = await powerUp(
    process.env.ESPRUINO_PUCK,
    `echo(0);\n${PUCK_PARTS}\n${spy}\n${keys}\nquit();\n`,
  );
  assert.doesNotMatch(printed, /Uncaught|MEMORY/i);
  assert.equal(signal, null);
  const writes = [...printed.matchAll(/^write (.*?)\r?$/gm)].map(([, bytes]) => bytes);
  return { printed, writes };
}
