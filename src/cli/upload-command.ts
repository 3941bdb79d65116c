import { InvalidArgumentError, Option, type Command } from "commander";
import { BOARDS } from "../memory/boards.js";
import { collect } from "./flags.js";
import { addTrimOptions } from "./trimming.js";
import { upload } from "./upload.js";

function baudRate(text: string): number {
  if (!/^[1-9]\d{1,7}$/.test(text)) throw new InvalidArgumentError("Give a rate such as 115200.");
  return Number(text);
}

export function addUploadCommand(program: Command): void {
  addTrimOptions(program.command("upload"))
    .description("send an app and its modules to a board")
    .argument(
      "<app>",
      "the app, in JavaScript or TypeScript; a job.json beside it supplies defaults",
    )
    .option("-p, --port <port>", "a serial port, a Bluetooth address, or tcp://host:port")
    .option("--board <name>", `check that the app fits: ${Object.keys(BOARDS).join(", ")}`)
    .option("--baud <rate>", "the serial rate (default: the board's, or 9600)", baudRate)
    .option("--flash", "keep the app in flash, where it starts at power-up (default: RAM)")
    .option(
      "--store <module>",
      "put that module into the board's Storage; may be repeated",
      collect,
    )
    .option(
      "--modules <place>",
      "look for modules in that folder or at that URL too; may be repeated",
      collect,
    )
    .option("--minify", "minify the app and your modules")
    .option("--pretokenise", "turn keywords into single bytes; needs --flash")
    .addOption(
      new Option(
        "-o, --output <file>",
        "write what would be sent, and connect to nothing",
      ).conflicts("port"),
    )
    .action((app, options) => upload(app, options));
}
