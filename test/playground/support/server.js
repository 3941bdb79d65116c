import { spawn } from "node:child_process";
import { once } from "node:events";
import { CLI } from "../../support/files.js";

/** Starts the command on a free port, and gives its address. It ends with the tests. */
async function serve() {
  const child = spawn(process.execPath, [CLI, "playground", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  process.on("exit", () => child.kill());
  const [line] = await once(child.stdout, "data", { signal: AbortSignal.timeout(60_000) });
  [child, child.stdout].forEach((handle) => handle.unref());
  return /http:\S+/.exec(line)[0];
}

let address;

export const servedPage = () => (address ??= serve());
