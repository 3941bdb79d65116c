import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";
import { importSource } from "../../build/import-source.mjs";
import { CLI, folderWith } from "./files.js";

const command = await importSource("cli/upload");

export const { readJob } = command;

/**
 * What `upload -o` writes and says, without the cost of a process. `app` is a path, or files of
 * which the first is the app. The espruino tool cannot be loaded this way, as it ends its process.
 */
export async function written(app, options = {}) {
  const file = typeof app === "string" ? app : join(folderWith(app), Object.keys(app)[0]);
  const { output = join(folderWith(), "out.js") } = options;
  const notes = [];
  const note = (line) => notes.push(line);
  await command.upload(file, { ...options, output }, { tell: note, warn: note });
  return { text: readFileSync(output, "latin1"), notes };
}

export const modulesIn = (text) =>
  [...text.matchAll(/^Modules\.addCached\("(.*?)"/gm)].map(([, name]) => name);

/** Uploads a path, or the first of these files, from a new folder. Rejects if the command fails. */
export function upload(app, ...args) {
  const [file, files] = typeof app === "string" ? [app, {}] : [Object.keys(app)[0], app];
  return promisify(execFile)(process.execPath, [CLI, "upload", file, ...args], {
    cwd: folderWith(files),
    timeout: 120_000,
  });
}

/** Gives `use` the address of a loopback port, whose connections go to `onSocket`. */
export async function withServer(onSocket, use) {
  const server = createServer((socket) => onSocket(socket.on("error", () => {})));
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    return await use(`tcp://127.0.0.1:${server.address().port}`);
  } finally {
    server.close();
  }
}
