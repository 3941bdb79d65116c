import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { InvalidArgumentError, Option, type Command } from "commander";
import { InputError } from "../host/errors.js";
import type { Notes } from "../host/notes.js";
import { BOARDS } from "../memory/boards.js";
import { releaseTool, transformWithTool } from "../node/espruino-tool.js";
import { readJsonFile } from "../node/files/json.js";
import { openLink } from "../node/ports/index.js";
import { parseJob, withFlags, type Job, type JobFlags } from "../upload/job.js";
import { asOneText, planUpload, type PlanOptions } from "../upload/plan.js";
import { send } from "../upload/send.js";
import { collect } from "./common/flags.js";
import { gatherApp, type GatherOptions } from "./common/gathering.js";
import { asLines, complain, writeOutput } from "./common/output.js";
import { addTrimOptions } from "./common/trimming.js";

type UploadOptions = JobFlags & GatherOptions & Omit<PlanOptions, "transform">;

const TERMINAL: Notes = {
  tell: (line) => void process.stderr.write(asLines(line)),
  warn: complain,
};

const jobFileOf = (app: string): string => join(dirname(app), "job.json");

export function readJob(app: string, flags: JobFlags): Job {
  const file = jobFileOf(app);
  return withFlags(parseJob(existsSync(file) ? readJsonFile(file) : {}, file), flags);
}

export async function upload(
  file: string,
  options: UploadOptions,
  notes = TERMINAL,
): Promise<void> {
  const { output } = options;
  if (options.pretokenise && !options.flash && output === undefined)
    throw new InputError("--pretokenise needs --flash, since a console takes no tokens");
  const job = readJob(file, options);
  try {
    const program = await gatherApp(file, job, options, notes);
    const plan = await planUpload(
      program,
      job,
      { ...options, transform: transformWithTool },
      notes,
    );
    if (output !== undefined) {
      const inputs = [...program.inputs, jobFileOf(file)];
      return writeOutput(output, Buffer.from(asOneText(plan), "latin1"), inputs);
    }
    if (job.ports.length === 0)
      throw new InputError("name the board with --port; npx espruino --list shows the ports");
    for (const port of job.ports) {
      await send(
        plan,
        () => openLink(port, job),
        job,
        (line) => process.stdout.write(asLines(`--] ${line}`)),
      );
      process.stdout.write("Upload Complete\n");
    }
  } finally {
    releaseTool();
  }
}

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
