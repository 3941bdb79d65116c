import type { Command } from "commander";
import { glass } from "./glass.js";

export function addGlassCommand(program: Command): void {
  program
    .command("glass")
    .description("turn a segment glass's pin table into a module")
    .argument("<table>", "a CSV file with the header SEG,COM0,COM1,COM2,COM3, or turned")
    .option("-o, --output <file>", "write the module there (default: standard output)")
    .option(
      "--encoding <name>",
      "the code page of a table that is not Unicode (default: windows-1252)",
    )
    .action(glass);
}
