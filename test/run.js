// Runs every *.test.js file, or those whose path contains an argument.

import { readdirSync } from "node:fs";
import { runAll } from "./support/suite.js";

const filters = process.argv.slice(2);
const files = readdirSync(new URL(".", import.meta.url), { recursive: true })
  .filter((name) => name.endsWith(".test.js"))
  .filter((name) => filters.length === 0 || filters.some((filter) => name.includes(filter)));

for (const name of files.sort()) await import(`./${name}`);
runAll();
