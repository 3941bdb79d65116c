// The way of a copied text: through the Web IDE's loader, into an interpreter of a Puck.js's size.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join, resolve } from "node:path";
import { folderWith, ROOT } from "../support/files.js";

/** What the Linux interpreter lacks of a Puck.js. */
export const PUCK_PARTS = `var I2C1 = { setup: function () {}, writeTo: function () {} }, BTN = D5;
  E.getTemperature = E.getBattery = function () { return 21; };`;

/** For each text, the `keys` that the IDE would type, and its `complaints`, downloads among them. */
export function throughIde(...texts) {
  const loader = join(ROOT, "test/playground/ide-loader.cjs");
  return JSON.parse(execFileSync(process.execPath, [loader], { input: JSON.stringify(texts) }));
}

/** Types the keys as they are. Gives what was printed, and the bytes of each write to `I2C1`. */
export async function typeKeys(keys) {
  const spy =
    'I2C1.writeTo = function () { print("\\nwrite", E.toUint8Array(arguments).join()); };';
  const options = { cwd: folderWith(), timeout: 60_000, stdio: ["pipe", "pipe", "ignore"] };
  const child = spawn(resolve(process.env.ESPRUINO_PUCK), options);
  // The input stays open, since at its end the interpreter reads random bytes.
  child.stdin.write(`echo(0);\n${PUCK_PARTS}\n${spy}\n${keys}\nquit();\n`, "latin1");
  let printed = "";
  child.stdout.setEncoding("latin1").on("data", (text) => (printed += text));
  await once(child, "close");
  assert.doesNotMatch(printed, /Uncaught|MEMORY/i);
  const writes = [...printed.matchAll(/^write (.*?)\r?$/gm)].map(([, bytes]) => bytes);
  return { printed, writes };
}
