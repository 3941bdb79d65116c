import { readFileSync } from "node:fs";
import { Command, InvalidArgumentError, Option } from "commander";
import { AppError, InputError } from "../sim/errors.js";
import { packagePath } from "../sim/files.js";
import { glass } from "./glass.js";
import { complain } from "./output.js";
import { run, type RunOptions } from "./run.js";
import { upload } from "./upload.js";
import { watch } from "./watch.js";

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

function duration(text: string): number {
  const [, amount, unit = "s"] = /^(\d+(?:\.\d+)?)(ms|s|m|h)?$/.exec(text) ?? [];
  if (!amount) throw new InvalidArgumentError("Give a length of time, such as 500ms, 2s or 10m.");
  return Number(amount) * MILLISECONDS[unit];
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const { version } = JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as {
  version: string;
};
const program = new Command("espruino-lcd")
  .description("Simulate, prepare and upload Espruino apps that drive an LCD.")
  .version(version)
  .showHelpAfterError("Try --help.");

program
  .command("run")
  .description("run an app in the simulator, with your own rights, and draw its displays")
  .argument("<app>", "the file that you would upload")
  .option("-w, --wiring <file>", "the displays and how they are wired (default: all three, on I2C)")
  .option(
    "-t, --time <length>",
    "virtual time to run for, such as 500ms or 10m (default: 1s)",
    duration,
  )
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
  .version(version)
  .action((app: string, options: RunOptions & { watch?: boolean }) =>
    (options.watch ? watch : run)(app, options),
  );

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

program
  .command("upload")
  .description("send an app and its modules to a board, with the espruino tool")
  .argument("<app>", "the app; a job.json beside it supplies the tool's settings")
  .option("-p, --port <port>", "a serial port, a Bluetooth address, or tcp://host:port")
  .option("--flash", "keep the app in flash, where it starts at power-up (default: RAM)")
  .option("--store <module>", "put that module into the board's Storage; may be repeated", collect)
  .option(
    "--modules <place>",
    "look for modules in that folder or at that URL too; may be repeated",
    collect,
  )
  .option("--minify", "minify the app")
  .option("--pretokenise", "turn keywords into single bytes; needs --flash")
  .addOption(
    new Option("-o, --output <file>", "write what would be sent, and connect to nothing").conflicts(
      ["port", "flash"],
    ),
  )
  .action(upload);

// A reader such as `head` may stop listening.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof InputError || error instanceof AppError)) throw error;
  complain(error.message);
  process.exitCode = 1;
}
