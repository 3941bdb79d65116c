// Types at the console of ESPRUINO_PUCK, an interpreter with a Puck.js's memory, as `upload` does.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { importSource } from "../../build/import-source.mjs";
import { folderWith } from "./files.js";

const { asBytes, asTyped, statementsOf, storageWrites } =
  await importSource("cli/upload/statements");

const BLOCK_SIZE = 13;
const OUT_OF_MEMORY = /OUT OF MEMORY|New interpreter error:.*\bMEMORY\b/i;
const REPORT = 'console.log("<"+"free>",process.memory().free);quit();';
/** Boot code runs before the app, wherever that is, and its own text takes no RAM. */
const BALLAST = 'var _ballast=new ArrayBuffer(+require("fs").readFileSync("ballast"));';
// eslint-disable-next-line no-control-regex
const BANNER_AND_PROMPT = /\n ____[^]*?\/Donate\s*|\r|\x1b\[J|\x08|^>+/gm;

async function powerUp(cwd, statements) {
  const options = {
    cwd,
    timeout: 60_000,
    killSignal: "SIGKILL",
    stdio: ["pipe", "pipe", "ignore"],
  };
  const child = spawn(resolve(process.env.ESPRUINO_PUCK), options);
  // The input stays open: at its end the interpreter reads random bytes, and one of them is Ctrl-D.
  child.stdin.on("error", () => {}).write(statements.map(asTyped).join(""), "latin1");
  let printed = "";
  child.stdout.setEncoding("latin1").on("data", (text) => {
    // Without memory it may be unable to quit.
    if (OUT_OF_MEMORY.test((printed += text))) child.kill("SIGKILL");
  });
  await once(child, "close");
  return printed.replace(BANNER_AND_PROMPT, "");
}

/** Fills the Storage, and returns a function that runs the app with some blocks taken away. */
async function prepare(text, { storage = {}, flash = false, setup = "", wait = 0 }) {
  const prepared = folderWith();
  const files = { ...storage, ".boot0": BALLAST + setup, ...(flash && { ".bootcde": text }) };
  const writes = Object.entries(files).flatMap(([name, content]) =>
    storageWrites(name, asBytes(content)),
  );
  await powerUp(prepared, [...writes, "quit();"]);
  const end = wait ? `setTimeout(${JSON.stringify(REPORT)},${wait});` : REPORT;
  const statements = [...(flash ? [] : statementsOf(text)), end];

  return async (ballast = 0) => {
    const cwd = folderWith();
    cpSync(prepared, cwd, { recursive: true });
    writeFileSync(join(cwd, "ballast"), String((ballast + 3) * BLOCK_SIZE));
    const [output, free] = (await powerUp(cwd, statements)).split(/<free> (\d+)/);
    // At the very edge the interpreter may crash without a word.
    const ranOut = OUT_OF_MEMORY.test(output) || (ballast > 0 && !free);
    if (!ranOut && !free) throw new Error(`the interpreter did not finish: ${output}`);
    return { output, free: ranOut ? 0 : Number(free), ranOut };
  };
}

const rooms = new Map();

/** The blocks that are free before the app. */
async function room({ setup = "" }) {
  if (!rooms.has(setup)) rooms.set(setup, (await (await prepare("", { setup }))()).free);
  return rooms.get(setup);
}

/**
 * Uploads a script, such as `bundle` makes, to a fresh interpreter.
 * Options: `flash`; `storage`, texts by file name; `setup`, code that runs first and is not
 * counted; `wait`, the milliseconds for which timers run before the count.
 * Resolves to the `output`, the `blocks` that the app holds, those left `free`, and `ranOut`.
 * The interpreter and the means of measuring take some 80 blocks, which are neither.
 */
export async function typeAtConsole(text, options = {}) {
  const result = await (await prepare(text, options))();
  return { ...result, blocks: (await room(options)) - result.free };
}

/**
 * The fewest free blocks with which the same upload works, to within `within` blocks.
 * It is found by filling the rest of the memory, and is `Infinity` if the upload does not fit.
 */
export async function peakAtConsole(text, { within = 4, ...options } = {}) {
  const errors = ({ output }) => output.split("Uncaught").length;
  const run = await prepare(text, options);
  const plain = await run();
  if (plain.ranOut) return Infinity;
  let [fits, fails] = [0, plain.free + 1];
  while (fails - fits > within) {
    const ballast = (fits + fails) >> 1;
    const result = await run(ballast);
    if (result.ranOut || errors(result) > errors(plain)) fails = ballast;
    else fits = ballast;
  }
  return (await room(options)) - fits;
}
