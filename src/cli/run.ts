import { Option, type Command } from "commander";
import { collect, duration } from "./common/flags.js";
import { collectPress } from "./running/presses.js";
import { run, type RunOptions } from "./running/once.js";
import { addTrimOptions } from "./common/trimming.js";
import { watch } from "./running/watch.js";

export function addRunCommand(program: Command): void {
  addTrimOptions(program.command("run"))
    .description("run an app in the simulator, with your own rights, and draw its displays")
    .argument("<app>", "the file that you would upload")
    .option(
      "-w, --wiring <file>",
      "the displays and how they are wired (default: as the app connects them)",
    )
    .option(
      "-t, --time <length>",
      "virtual time to run for, such as 500ms or 10m (default: 1s)",
      duration,
    )
    .option("--boot", "run the init events and onInit after the app, as a power-up does")
    .option(
      "--press <pin@time>",
      "tap a button, such as BTN@2s, or hold it, such as BTN@2s+1.5s; may be repeated",
      collectPress,
    )
    .option("--setup <file>", "run this first, to stand in for sensors and boards")
    .option("--png <file>", "save a picture of the displays")
    .addOption(new Option("--json", "print the result as JSON").conflicts("watch"))
    .addOption(new Option("--trace", "print the decoded bus traffic").conflicts("watch"))
    .option("--watch", "run in real time, redraw, and start again when a file changes")
    .option("--modules <folder>", "look for modules there too; may be repeated", collect)
    .option(
      "--timeout <length>",
      "real time that the app may run without returning (default: 5s)",
      duration,
    )
    .addOption(
      new Option("--engine <name>", "espruino is the interpreter that ESPRUINO names")
        .choices(["node", "espruino"])
        .default("node"),
    )
    .version(program.version()!)
    .action((app: string, options: RunOptions & { watch?: boolean }) =>
      (options.watch ? watch : run)(app, options),
    );
}
