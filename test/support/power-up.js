// One life of a Linux interpreter, from its start until the typed keys end it.

import { once } from "node:events";
import { cpSync } from "node:fs";
import { folderWith } from "./files.js";
import { spawnConsole } from "./spawn-console.js";

export const OUT_OF_MEMORY = /OUT OF MEMORY|New interpreter error:.*\bMEMORY\b/i;
const TRIES = 3;

async function tryOnce(command, keys, folder) {
  const cwd = folderWith();
  cpSync(folder, cwd, { recursive: true });
  const child = spawnConsole(command, {
    cwd,
    timeout: 60_000,
    killSignal: "SIGKILL",
    stdio: ["pipe", "pipe", "ignore"],
  });
  // The input stays open: at its end the interpreter reads random bytes, and one of them is Ctrl-D.
  child.stdin.on("error", () => {}).write(keys, "latin1");
  let printed = "";
  child.stdout.setEncoding("latin1").on("data", (text) => {
    // Without memory it may be unable to quit.
    if (OUT_OF_MEMORY.test((printed += text))) child.kill("SIGKILL");
  });
  const [, signal] = await once(child, "close");
  return { printed, signal, folder: cwd };
}

/**
 * Starts in a copy of `folder`, which holds the Storage, and types the keys, one byte to a character.
 * Resolves to what was `printed`, the `signal` that ended it, if any, and the `folder` that it left.
 *
 * The race that `spawnConsole` keeps rare can crash the interpreter. That run is repeated. A crash
 * that the keys cause comes back, and is reported.
 */
export async function powerUp(command, keys, folder = folderWith()) {
  for (let tries = 1; ; tries++) {
    const result = await tryOnce(command, keys, folder);
    if (result.signal !== "SIGSEGV" || tries === TRIES) return result;
  }
}
