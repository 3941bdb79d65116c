import { Option, type Command } from "commander";
import { collect } from "./flags.js";
import { upload } from "./upload.js";

export function addUploadCommand(program: Command): void {
  program
    .command("upload")
    .description("send an app and its modules to a board, with the espruino tool")
    .argument("<app>", "the app; a job.json beside it supplies the tool's settings")
    .option("-p, --port <port>", "a serial port, a Bluetooth address, or tcp://host:port")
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
    .option("--minify", "minify the app")
    .option("--pretokenise", "turn keywords into single bytes; needs --flash")
    .addOption(
      new Option(
        "-o, --output <file>",
        "write what would be sent, and connect to nothing",
      ).conflicts(["port", "flash"]),
    )
    .action(upload);
}
