// `--trim` and `--keep`, which `upload` and `run` share.

import type { Command } from "commander";
import { InputError } from "../../host/errors.js";
import { collect } from "./flags.js";

export interface TrimOptions {
  trim?: boolean;
  keep?: string[];
}

export function addTrimOptions(command: Command): Command {
  return command
    .option("--trim", "build our modules with only what the app uses")
    .option(
      "--keep <name>",
      "with --trim, keep a method that the app itself never calls; may be repeated",
      collect,
    )
    .hook("preAction", () => {
      const { trim, keep } = command.opts<TrimOptions>();
      if (keep && !trim) throw new InputError("--keep needs --trim; without that, all is kept");
    });
}
