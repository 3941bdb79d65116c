import { glassModule } from "../glass/index.js";
import { readGlassFile } from "./glass-file.js";
import { complain, writeOutput } from "./output.js";

export function glass(table: string, options: { output?: string; encoding?: string }): void {
  const module = glassModule(readGlassFile(table, { encoding: options.encoding, warn: complain }));
  if (options.output === undefined) process.stdout.write(module);
  else writeOutput(options.output, module, [table]);
}
