import { execFile } from "node:child_process";
import { resolve } from "node:path";
import { promisify } from "node:util";
import { folderWith } from "../support/files.js";

/** Runs a script on the bare interpreter, whose pins and I2C do nothing, and returns all output. */
export async function runScript(script, wrapper = []) {
  const cwd = folderWith({ "script.js": `${script}\nprint("finished"); quit();` });
  const [command, ...args] = [...wrapper, resolve(process.env.ESPRUINO), "script.js"];
  // The input stays open: at its end the thread that reads it would spin.
  const { stdout, stderr } = await promisify(execFile)(command, args, { cwd, timeout: 300_000 });
  if (!/^finished/m.test(stdout) || /Uncaught/.test(stdout))
    throw new Error(`The script failed:\n${stdout}`);
  return stdout + stderr;
}
