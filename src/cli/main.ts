import { readFileSync } from "node:fs";
import { Command } from "commander";
import { AppError, InputError } from "../host/errors.js";
import { packagePath } from "../node/files/read.js";
import { addGlassCommand } from "./glass.js";
import { asLines, complain } from "./common/output.js";
import { addPlaygroundCommand } from "./playground.js";
import { addPortsCommand } from "./ports.js";
import { addRunCommand } from "./run.js";
import { addUploadCommand } from "./upload.js";

const { version } = JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as {
  version: string;
};
const program = new Command("espruino-lcd")
  .description("Simulate, prepare and upload Espruino apps that drive an LCD.")
  .version(version)
  .configureOutput({ outputError: (text, write) => write(asLines(text.trimEnd())) })
  .showHelpAfterError("Try --help.");

addRunCommand(program);
addGlassCommand(program);
addUploadCommand(program);
addPortsCommand(program);
addPlaygroundCommand(program);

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
