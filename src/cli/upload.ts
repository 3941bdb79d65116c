import { InputError } from "../host/errors.js";
import { bundle } from "../trim/bundle.js";
import { releaseTool, transformWithTool } from "./upload/espruino-tool.js";
import { estimate } from "../trim/estimate.js";
import { asLines, complain, writeOutput } from "./output.js";
import type { TrimOptions } from "./trimming.js";
import { boardNamed, readJob, type Job } from "./upload-job.js";
import { readProgram, type Program } from "./upload-program.js";
import { checkFit, describeSize } from "./upload/fit.js";
import { send } from "./upload/send.js";
import { asBytes, statementsOf, storageWrites } from "./upload/statements.js";

interface UploadOptions extends TrimOptions {
  port?: string;
  board?: string;
  baud?: number;
  flash?: boolean;
  store?: string[];
  modules?: string[];
  minify?: boolean;
  pretokenise?: boolean;
  output?: string;
}

/** The file in Storage that a board runs at power-up. */
const BOOT_FILE = ".bootcde";
/** Assembler and C, which the espruino tool turns into machine code. */
const NEEDS_TOOL = /\bE\.(asm|compiledC)\(|\{\s*["']compiled["']/;

async function finished(script: string, job: Job, options: UploadOptions): Promise<string> {
  const takesTokens = options.flash || options.output !== undefined;
  const PRETOKENISE = options.pretokenise ? 1 : (takesTokens && job.settings.PRETOKENISE) || 0;
  return PRETOKENISE || NEEDS_TOOL.test(script)
    ? transformWithTool(script, { ...job.settings, PRETOKENISE })
    : script;
}

/** Makes the text for the board, says how large it is, and fails if it cannot fit. */
async function scriptOf(
  { app, bundled, stored }: Program,
  job: Job,
  options: UploadOptions,
): Promise<string> {
  const { flash } = options;
  const source = bundle(app.text, bundled);
  const script = await finished(source, job, options);
  const storedBytes = asBytes(stored.map(({ text }) => text).join("")).length;
  const bytes = storedBytes + asBytes(script).length;
  const size = { ...estimate(source, { flash, stored }), bytes };
  // The estimate is of the source, and tokens or machine code may take less.
  if (script !== source) size.least = 0;
  process.stderr.write(asLines(describeSize(size, job.board)));
  const warning = job.board && checkFit(size, flash ? bytes : storedBytes, job.board, options);
  if (warning) complain(warning);
  return script;
}

const onLine = (line: string): void => void process.stdout.write(asLines(`--] ${line}`));

function clockSetting(): string {
  const now = new Date();
  return `setTime(${now.getTime() / 1000});E.setTimeZone(${-now.getTimezoneOffset() / 60});`;
}

async function prepareAndSend(app: string, options: UploadOptions): Promise<void> {
  const { port, flash, minify, output } = options;
  if (options.pretokenise && !flash && output === undefined)
    throw new InputError("--pretokenise needs --flash, since a console takes no tokens");
  const named = options.board === undefined ? undefined : boardNamed(options.board);
  const job = { ...readJob(app), ...(named && { board: named }) };
  const { board } = job;
  const program = await readProgram(app, {
    store: options.store ?? [],
    places: options.modules ?? [],
    board,
    trim: options.trim,
    keep: options.keep,
    epilogue: job.expression,
    minifyApp: minify ?? job.minifyApp,
    minifyModules: minify ?? job.minifyModules,
  });
  if (program.note) process.stderr.write(asLines(program.note));
  const script = await scriptOf(program, job, options);
  const writes = [
    ...program.stored.flatMap(({ name, text }) => storageWrites(name, asBytes(text))),
    ...(flash ? storageWrites(BOOT_FILE, asBytes(script)) : []),
  ];

  if (output !== undefined) {
    const text = [...writes, flash ? "load();" : asBytes(script)].join("\n");
    return writeOutput(output, Buffer.from(`${text}\n`, "latin1"), [...program.inputs, job.file]);
  }

  const ports = port ? [{ type: "path" as const, name: port }] : job.ports;
  if (ports.length === 0)
    throw new InputError("name the board with --port; npx espruino --list shows the ports");
  const statements = [...writes, ...(flash ? [] : statementsOf(script))];
  const modules = [...program.bundled, ...program.stored].filter(({ ours }) => !ours);
  const sources = minify || job.minifyApp ? [] : [program.app, ...modules];
  const baud = options.baud ?? named?.baud ?? job.baud ?? board?.baud;
  for (const each of ports) {
    const all = job.setTime ? [clockSetting(), ...statements] : statements;
    const delivery = { reset: job.reset, statements: all, load: Boolean(flash), sources, onLine };
    await send(delivery, each, { ...job, baud });
    process.stdout.write("Upload Complete\n");
  }
}

export function upload(app: string, options: UploadOptions): Promise<void> {
  return prepareAndSend(app, options).finally(releaseTool);
}
