import { glassModule } from "../glass/index.js";
import { readGlassTableFile } from "../node/files/glass-file.js";
import { asLines, complain, writeOutput } from "./output.js";

export function glass(table: string, options: { output?: string; encoding?: string }): void {
  const reading = readGlassTableFile(table, { encoding: options.encoding, warn: complain });
  const module = glassModule(reading.glass);
  if (options.output === undefined) process.stdout.write(module);
  else writeOutput(options.output, module, [table]);
  process.stderr.write(asLines(reading.summary));
  for (const warning of reading.warnings) complain(`warning: ${warning}`);
}
