// Runs the command in this process, which takes a tenth of the time that a new one does.

import { pathToFileURL } from "node:url";
import { CLI } from "./files.js";

let runs = 0;

class Exit extends Error {}

/** Gives what `cli` of files.js gives. Only one may run at a time, and none that waits for a signal. */
export async function command(cwd, ...args) {
  const result = { stdout: "", stderr: "" };
  const stream = (name) => ({ write: (text) => (result[name] += text), on() {} });
  const standIns = {
    argv: [process.execPath, CLI, ...args],
    stdout: stream("stdout"),
    stderr: stream("stderr"),
    exit(code) {
      process.exitCode = code;
      throw new Exit();
    },
  };
  const real = Object.keys(standIns).map((key) => [
    key,
    Object.getOwnPropertyDescriptor(process, key),
  ]);
  const [home, exitCode] = [process.cwd(), process.exitCode];
  process.chdir(cwd);
  process.exitCode = 0;
  for (const [key, value] of Object.entries(standIns))
    Object.defineProperty(process, key, { value, configurable: true });
  try {
    // The query has the entry evaluated again, while all that it imports stays loaded.
    await import(`${pathToFileURL(CLI)}?${++runs}`);
  } catch (error) {
    if (!(error instanceof Exit)) throw error;
  } finally {
    result.status = process.exitCode;
    Object.defineProperties(process, Object.fromEntries(real));
    process.exitCode = exitCode;
    process.chdir(home);
  }
  return result;
}
