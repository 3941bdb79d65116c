import type { Command } from "commander";
import { glassModule } from "../glass/index.js";
import { readGlassTableFile } from "../node/files/glass-file.js";
import { asLines, complain, writeOutput } from "./common/output.js";

function glass(table: string, options: { output?: string; encoding?: string }): void {
  const reading = readGlassTableFile(table, { encoding: options.encoding, warn: complain });
  const module = glassModule(reading.glass);
  if (options.output === undefined) process.stdout.write(module);
  else writeOutput(options.output, module, [table]);
  process.stderr.write(asLines(reading.summary));
  for (const warning of reading.warnings) complain(`warning: ${warning}`);
}

export function addGlassCommand(program: Command): void {
  program
    .command("glass")
    .description("turn a segment glass's pin table into a module, and say how to wire it")
    .argument(
      "<table>",
      "the maker's table as CSV, Markdown or aligned text, with any rules above it",
    )
    .option("-o, --output <file>", "write the module there (default: standard output)")
    .option(
      "--encoding <name>",
      "the code page of a table that is not Unicode (default: windows-1252)",
    )
    .action(glass);
}
