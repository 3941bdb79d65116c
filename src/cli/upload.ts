import { InvalidArgumentError, Option, type Command } from "commander";
import { BOARDS } from "../memory/boards.js";
import { collect } from "./common/flags.js";
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../host/errors.js";
import { readJsonFile } from "../node/files/json.js";
import { findModuleFiles, isOurs, moduleFolders, readSource } from "../node/files/modules.js";
import { asLines, complain, writeOutput } from "./common/output.js";
import { addTrimOptions, trimOurModules, type TrimOptions } from "./common/trimming.js";
import { releaseTool } from "../node/espruino-tool.js";
import { parseJob, withFlags, type Job, type JobFlags } from "../upload/job.js";
import { moduleFinder, type Shelves } from "../program/modules.js";
import { asOneText, planUpload, type Notes, type PlanOptions } from "../upload/plan.js";
import { gatherProgram, type Trimmer } from "../program/gather.js";
import { send } from "../upload/send.js";

interface UploadOptions extends JobFlags, PlanOptions, TrimOptions {
  store?: string[];
  modules?: string[];
}

const TERMINAL: Notes = {
  tell: (line) => void process.stderr.write(asLines(line)),
  warn: complain,
};

const jobFileOf = (app: string): string => join(dirname(app), "job.json");

export function readJob(app: string, flags: JobFlags): Job {
  const file = jobFileOf(app);
  return withFlags(parseJob(existsSync(file) ? readJsonFile(file) : {}, file), flags);
}

function shelvesOf(appFile: string, { modules }: UploadOptions, notes: Notes): Shelves {
  return {
    places: moduleFolders(appFile, modules),
    read(name, folder) {
      const [path, ...older] = findModuleFiles(name, Object.assign([folder], { appFile }));
      const stale = older.find((other) => other.endsWith(".min.js"));
      if (stale) notes.warn(`${path} is used, since ${basename(stale)} is older`);
      return path ? { name, ...readSource(path), ours: isOurs(path) } : undefined;
    },
  };
}

function trimmerOf(appFile: string, { modules, keep }: UploadOptions, notes: Notes): Trimmer {
  return async (sources) => {
    const { texts, note } = await trimOurModules(sources, moduleFolders(appFile, modules), keep);
    if (note) notes.tell(note);
    return texts;
  };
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
  const app = readSource(file);
  if (job.expression) app.text += `\n${job.expression}`;
  try {
    const program = await gatherProgram(app, {
      ...job,
      find: moduleFinder(shelvesOf(file, options, notes), job.board),
      trim: options.trim ? trimmerOf(file, options, notes) : undefined,
      store: options.store ?? [],
    });
    const plan = await planUpload(program, job, options, notes);
    if (output !== undefined) {
      const inputs = [...program.inputs, jobFileOf(file)];
      return writeOutput(output, Buffer.from(asOneText(plan), "latin1"), inputs);
    }
    if (job.ports.length === 0)
      throw new InputError("name the board with --port; npx espruino --list shows the ports");
    for (const port of job.ports) {
      await send(plan, port, job, (line) => process.stdout.write(asLines(`--] ${line}`)));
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
