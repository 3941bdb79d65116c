// Runs every *.test.js file, or those whose path contains an argument, a few at a time.

import { fork } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";

const AT_A_TIME = Math.min(availableParallelism(), 4);
/** The tests make much garbage, and collecting it in larger lots takes less time. */
const FLAGS = ["--min-semi-space-size=64", "--max-semi-space-size=64"];
const TOTALS_OF_A_FILE = /\n+ {2}Total: [^]*$/;

const filters = process.argv.slice(2);
const files = readdirSync(new URL(".", import.meta.url), { recursive: true })
  .filter((name) => name.endsWith(".test.js"))
  .filter((name) => filters.length === 0 || filters.some((filter) => name.includes(filter)))
  .sort();

/** Its output comes in one piece, so that it does not mix with the others'. */
async function runFile(file) {
  const child = fork(new URL("support/one-file.js", import.meta.url), [file], {
    silent: true,
    execArgv: FLAGS,
  });
  let output = "";
  let counts = { passed: 0, failed: 1, skipped: {} };
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding("utf8").on("data", (text) => (output += text));
  child.on("message", (message) => (counts = message));
  const [status] = await once(child, "close");
  console.log(status === 0 ? output.replace(TOTALS_OF_A_FILE, "") : `${file}:\n${output}`);
  if (status !== 0 || counts.failed > 0) process.exitCode = 1;
  return counts;
}

if (files.length === 0) throw new Error(`No test file matches ${filters.join(" or ")}`);
const results = [];
async function work() {
  while (files.length > 0) results.push(await runFile(files.shift()));
}
await Promise.all(Array.from({ length: AT_A_TIME }, work));

const total = (count) => results.reduce((sum, result) => sum + (count(result) ?? 0), 0);
for (const need of new Set(results.flatMap(({ skipped }) => Object.keys(skipped))))
  console.log(`SKIPPED ${total(({ skipped }) => skipped[need])} tests that need ${need}`);
console.log(`${total(({ passed }) => passed)} passed, ${total(({ failed }) => failed)} failed`);
