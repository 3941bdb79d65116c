// Prints the benchmark as Markdown. An argument picks the sections whose title contains it, and a
// second one, a pattern, picks rows of instructions.

import { trimmedBlocks, wholeBlocks } from "./blocks.js";
import { instructions } from "./instructions.js";
import { sizes } from "./sizes.js";
import { uploads } from "./uploads.js";
import { wire } from "./wire.js";

const SECTIONS = [
  ["Trimmed apps", trimmedBlocks, "ESPRUINO_PUCK"],
  ["Interpreter instructions", instructions, "ESPRUINO"],
  ["Whole modules", wholeBlocks, "ESPRUINO_PUCK"],
  ["File sizes", sizes],
  ["On the wire", wire],
  ["Uploads", uploads, "ESPRUINO_PUCK"],
];

const cell = (value) =>
  typeof value === "number" ? Math.round(value).toLocaleString("en") : (value ?? "");

function markdown([header, ...rows]) {
  return [header, header.map((_, n) => (n ? "--:" : "---")), ...rows]
    .map((row) => `| ${header.map((_, n) => cell(row[n])).join(" | ")} |`)
    .join("\n");
}

for (const [title, measure, variable] of SECTIONS) {
  if (!title.toLowerCase().includes(process.argv[2] ?? "")) continue;
  const skipped = variable && !process.env[variable] && `Skipped: ${variable} is not set.`;
  const result = skipped || (await measure());
  console.log(`## ${title}\n\n${typeof result === "string" ? result : markdown(result)}\n`);
}
if (!process.env.ESPRUINO_DOCS)
  console.log("The stock modules were left out: ESPRUINO_DOCS is not set.");
