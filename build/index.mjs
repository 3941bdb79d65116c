// Writes the modules for boards to `dist`, and fails on one that Espruino cannot run or that is over its budget.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { trimmedApps } from "./budgets.mjs";
import { deviceFiles } from "./device.mjs";
import { findEspruinoProblems } from "./espruino-syntax.mjs";
import { DEVICE_MODULES } from "./modules.mjs";

/** @param {string} name @param {string} code */
function check(name, code, limit = Infinity) {
  const problems = findEspruinoProblems(code);
  if (code.length > limit) problems.push(`${code.length} bytes, over its limit of ${limit}`);
  if (problems.length === 0) return;
  console.error(`${name} has ${problems.join("; ")}`);
  process.exitCode = 1;
}

const files = await deviceFiles();
rmSync("dist/types", { recursive: true, force: true });
for (const [path, text] of Object.entries(files)) {
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${path}`, text);
}

for (const { name, limit } of DEVICE_MODULES) {
  check(`${name}.js`, files[`${name}.js`]);
  check(`${name}.min.js`, files[`${name}.min.js`], limit);
}
for (const { name, code, bytes } of await trimmedApps()) check(`Trimmed, ${name}`, code, bytes);
