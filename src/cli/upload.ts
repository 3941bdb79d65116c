import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { InputError } from "../host/errors.js";
import { readJsonFile } from "./json.js";
import { findModule, moduleFolders, readSource } from "./modules.js";
import { runJob, type Job } from "./espruino-tool.js";
import { writeOutput } from "./output.js";

interface UploadOptions {
  port?: string;
  flash?: boolean;
  store?: string[];
  modules?: string[];
  minify?: boolean;
  pretokenise?: boolean;
  output?: string;
}

/** What the supported boards have in their firmware, so the tool need not look for it. */
const BUILT_IN_MODULES =
  "Storage Flash heatshrink crypto neopixel timer fs net dgram tls http NetworkJS Wifi".split(" ");
/** The tool shapes an upload to the firmware's version; this one suits all later ones too. */
const OLDEST_FIRMWARE = "2v19";

const WIRED_PORT = /^(tcp:|\/|COM\d)/i;

const enum SendMode {
  Ram = 0,
  Flash = 1,
}

function readJob(app: string): Job {
  const path = join(dirname(app), "job.json");
  return existsSync(path) ? { ...(readJsonFile(path) as Job) } : {};
}

function notFound(message: string): InputError {
  return new InputError(
    `${message}, so nothing was sent; put it beside the app, or name its place, as in ` +
      "--modules https://www.espruino.com/modules",
  );
}

function prepareJob(app: string, options: UploadOptions, scratch: string): Job {
  const { port, flash, store = [], minify, pretokenise } = options;
  if (pretokenise && !flash && options.output === undefined)
    throw new InputError("--pretokenise needs --flash, since a console takes no tokens");
  if (pretokenise && port?.startsWith("tcp:"))
    throw new InputError(
      "--pretokenise cannot go over tcp, where the espruino tool garbles tokens",
    );
  const folders = moduleFolders(app, options.modules);
  const odd = folders.find((folder) => folder.includes("|"));
  if (odd) throw new InputError(`${odd}: the espruino tool cannot search a path with | in it`);
  const stored = store.map((name): [string, string] => {
    const path = findModule(name, folders);
    if (!path) throw notFound(`Module ${name} not found`);
    return [name, path];
  });
  // The tool reads only UTF-8, and downloads a board's description unless it is given one.
  const [file, board] = ["app.js", "board.json"].map((name) => join(scratch, name));
  writeFileSync(file, `${readSource(app).text}\n`);
  const info = {
    binary_version: OLDEST_FIRMWARE,
    builtin_modules: [...BUILT_IN_MODULES, ...store],
  };
  writeFileSync(board, JSON.stringify({ info }));

  const given = readJob(app);
  const ports: Job["ports"] = port ? [{ type: "path", name: port }] : (given.ports ?? []);
  return {
    ...given,
    file,
    board,
    minify: minify ?? given.minify,
    ports,
    // The tool fails on a machine without Bluetooth even when it has no need of it.
    noBle: ports.every(({ type, name }) => type === "path" && WIRED_PORT.test(name)),
    storageContents: Object.fromEntries(stored),
    espruino: {
      PRETOKENISE: 0,
      ...given.espruino,
      ...(pretokenise && { PRETOKENISE: 1 }),
      MODULE_URL: folders.join("|"),
      SAVE_ON_SEND: flash ? SendMode.Flash : SendMode.Ram,
    },
  };
}

export async function upload(app: string, options: UploadOptions): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "espruino-lcd-"));
  try {
    const job = prepareJob(app, options, scratch);
    // A rehearsal finds a missing module before the board's present app is overwritten.
    const outputJS = join(scratch, "upload.js");
    const [problem] = await runJob({ ...job, ports: [], noBle: true, outputJS }, scratch);
    if (problem)
      throw problem.startsWith("Module") ? notFound(problem) : new InputError(`${app}: ${problem}`);
    if (options.output !== undefined)
      return writeOutput(options.output, readFileSync(outputJS), [app]);

    if (job.ports!.length === 0)
      throw new InputError("name the board with --port; npx espruino --list shows the ports");
    const [failure] = await runJob(job, scratch, (text) => process.stdout.write(text));
    if (failure) throw new InputError(`the upload failed: ${failure}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
