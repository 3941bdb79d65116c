// Types at the console of ESPRUINO_PUCK, an interpreter with a Puck.js's memory, as `upload` does.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { importSource } from "../../build/import-source.mjs";
import { OUT_OF_MEMORY, powerUp } from "./power-up.js";

const { Courier } = await importSource("upload/courier");
const { asTyped, inRuns, statementsOf, storageWrites } = await importSource("upload/statements");
const { toByteString } = await importSource("host/byte-strings");

const BLOCK_SIZE = 13;
const REPORT = 'console.log("<"+"free>",process.memory().free);quit();';
/** Boot code runs before the app, wherever that is, and its own text takes no RAM. */
const BALLAST = 'var _ballast=new ArrayBuffer(+require("fs").readFileSync("ballast"));';
// eslint-disable-next-line no-control-regex
const BANNER_AND_PROMPT = /\n ____[^]*?\/Donate\s*|\r|\x1b\[J|\x08|^>+/gm;

const enter = (statements, folder) =>
  powerUp(process.env.ESPRUINO_PUCK, statements.map(asTyped).join(""), folder);

/** The lines that `upload` sends where memory is short, but with receipts that print nothing. */
async function inPieces(text) {
  const lines = [];
  const courier = new Courier({
    receiptFor: (value) => `0&&Serial1.println("<1234="+${value}+">")`,
    type: (line) => lines.push(line),
  });
  const runs = inRuns(statementsOf(text), 0);
  for (const [n, run] of runs.entries())
    await courier.deliver(run, { last: n === runs.length - 1 });
  return lines;
}

/** Fills the Storage, and returns a function that runs the app with some blocks taken away. */
async function prepare(text, { storage = {}, flash = false, typed = false, setup = "", wait = 0 }) {
  const files = { ...storage, ".boot0": BALLAST + setup, ...(flash && { ".bootcde": text }) };
  const writes = Object.entries(files).flatMap(([name, content]) =>
    storageWrites(name, toByteString(content)),
  );
  const { folder, signal } = await enter([...writes, "quit();"]);
  assert.equal(signal, null, "the interpreter ended before its Storage was filled");
  const end = wait ? `setTimeout(${JSON.stringify(REPORT)},${wait});` : REPORT;
  const statements = [...(flash ? [] : await (typed ? statementsOf : inPieces)(text)), end];

  return async (ballast = 0) => {
    writeFileSync(join(folder, "ballast"), String((ballast + 3) * BLOCK_SIZE));
    const { printed } = await enter(statements, folder);
    const [output, free] = printed.replace(BANNER_AND_PROMPT, "").split(/<free> (\d+)/);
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
 * Options: `flash`; `typed`, for whole statements, as the Web IDE sends them;
 * `storage`, texts by file name; `setup`, code that runs first and is not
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
