// Pseudo-terminals, which stand for serial ports. Tests ask for them with `needs("SOCAT")`.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { folderWith } from "./files.js";

// The library for serial ports is optional.
const hasSerial = await import("serialport").catch(() => false);
if (hasSerial && spawnSync("socat", ["-V"]).status === 0) process.env.SOCAT ??= "socat";

/** Gives `use` a symlink to a pty, and the process whose standard streams are its other end. */
export async function withPty(use) {
  const path = join(folderWith(), "board");
  const socat = spawn(process.env.SOCAT, [`pty,raw,echo=0,link=${path}`, "stdio"]);
  socat.stdin.on("error", () => {});
  try {
    while (!existsSync(path) && socat.exitCode === null) await sleep(10);
    return await use(path, socat);
  } finally {
    if (socat.kill()) await once(socat, "exit");
  }
}

export function joinStreams(link, input, output) {
  link.listen(
    (bytes) => output.write(bytes, "latin1"),
    () => output.end(),
  );
  input.setEncoding("latin1").on("data", (bytes) => link.write(bytes));
}

/** Gives `use` the path of a pty, behind which is this link. */
export const onPty = (link, use) =>
  withPty((path, { stdout, stdin }) => (joinStreams(link, stdout, stdin), use(path)));
