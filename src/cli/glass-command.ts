import type { Command } from "commander";
import { glass } from "./glass.js";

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
