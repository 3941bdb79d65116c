import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { InvalidArgumentError, Option, type Command } from "commander";
import { InputError } from "../host/errors.js";
import type { Notes } from "../host/notes.js";
import { BOARDS } from "../memory/boards.js";
import { checkFit, describeSize, type Savings } from "../memory/fit.js";
import { releaseTool, transformWithTool } from "../node/espruino-tool.js";
import { readJsonFile } from "../node/files/json.js";
import { openLink } from "../node/ports/index.js";
import type { Program } from "../program/gather.js";
import { upload as uploadProgram, type UploadOptions } from "../upload/index.js";
import { parseJob, withFlags, type Job, type JobFlags } from "../upload/job.js";
import type { Link, Port } from "../upload/link.js";
import { asOneText, planUpload, storedBytes } from "../upload/plan.js";
import { collect } from "./common/flags.js";
import { gatherApp, type GatherOptions } from "./common/gathering.js";
import { asLines, complain, writeOutput } from "./common/output.js";
import { addTrimOptions } from "./common/trimming.js";
import { withProgress } from "./uploading/progress.js";
import { stayConnected } from "./uploading/terminal.js";

interface Flags extends JobFlags, GatherOptions {
  flash?: boolean;
  pretokenise?: boolean;
  console?: boolean;
  output?: string;
}

const TERMINAL: Notes = {
  tell: (line) => void process.stderr.write(asLines(line)),
  warn: complain,
};

/** Assembler and C, which the espruino tool turns into machine code. */
const NEEDS_TOOL = /\bE\.(asm|compiledC)\(|\{\s*["']compiled["']/;

const jobFileOf = (app: string): string => join(dirname(app), "job.json");

export function readJob(app: string, flags: JobFlags, notes = TERMINAL): Job {
  const file = jobFileOf(app);
  const content = existsSync(file) ? readJsonFile(file, (line) => notes.warn(line)) : {};
  return withFlags(parseJob(content, file), flags);
}

const savingsLeft = ({ trim, flash, minify }: Flags): Savings => ({
  trim: trim ? undefined : "--trim leaves out what the app does not use",
  flash: flash ? undefined : "--flash keeps the code out of RAM",
  minify: minify ? undefined : "--minify shortens your own code",
});

function optionsOf(job: Job, flags: Flags): UploadOptions {
  const takesTokens = flags.flash || flags.output !== undefined;
  const PRETOKENISE = flags.pretokenise ? 1 : (takesTokens && job.settings.PRETOKENISE) || 0;
  return {
    flash: flags.flash,
    reset: job.reset,
    setTime: job.setTime,
    // The board's own word counts for more than a job file's.
    board: flags.board === undefined ? undefined : job.board,
    savings: savingsLeft(flags),
    tryRate: (baud) => `try --baud ${baud}`,
    transform: async (script) =>
      PRETOKENISE || NEEDS_TOOL.test(script)
        ? transformWithTool(script, { ...job.settings, PRETOKENISE })
        : script,
  };
}

/** With no board to ask, the fit is judged by the table of boards. */
async function asText(program: Program, job: Job, flags: Flags, notes: Notes): Promise<string> {
  const plan = await planUpload(program, optionsOf(job, flags));
  notes.tell(describeSize(plan.size, job.board));
  const doubt = job.board && checkFit(plan.size, storedBytes(plan), job.board, savingsLeft(flags));
  if (doubt) notes.warn(doubt);
  return asOneText(plan);
}

async function sendTo(
  port: Port,
  program: Program,
  job: Job,
  flags: Flags,
  notes: Notes,
): Promise<void> {
  const listeners = withProgress(notes);
  let link: Link | undefined;
  const open = async (): Promise<Link> =>
    (link = await openLink(port, { ...job, tell: listeners.tell }));
  try {
    await uploadProgram(program, optionsOf(job, flags), open, listeners).finally(listeners.end);
    process.stdout.write("Upload Complete\n");
    if (flags.console) await stayConnected(link!, notes);
  } finally {
    await link?.close();
  }
}

export async function upload(file: string, flags: Flags, notes = TERMINAL): Promise<void> {
  const { output } = flags;
  if (flags.pretokenise && !flags.flash && output === undefined)
    throw new InputError("--pretokenise needs --flash, since a console takes no tokens");
  const job = readJob(file, flags, notes);
  if (flags.console && job.ports.length > 1)
    throw new InputError("--console takes one board, and the job file names several; give --port");
  try {
    const program = await gatherApp(file, job, flags, notes);
    if (output !== undefined) {
      const text = Buffer.from(await asText(program, job, flags, notes), "latin1");
      return writeOutput(output, text, [...program.inputs, jobFileOf(file)]);
    }
    if (job.ports.length === 0)
      throw new InputError("name the board with --port; espruino-lcd ports lists them");
    for (const port of job.ports) await sendTo(port, program, job, flags, notes);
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
    .option("-p, --port <port>", "a serial port, a Bluetooth name or address, or tcp://host:port")
    .option(
      "--board <name>",
      `check, without asking a board, that the app fits: ${Object.keys(BOARDS).join(", ")}`,
    )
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
    .option("--console", "stay connected afterwards, as a terminal")
    .addOption(
      new Option(
        "-o, --output <file>",
        "write what would be sent, and connect to nothing",
      ).conflicts(["port", "console"]),
    )
    .action((app, options) => upload(app, options));
}
