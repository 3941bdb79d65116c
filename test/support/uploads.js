import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { promisify } from "node:util";
import { CLI, folderWith } from "./files.js";

/** Lets the simulator run a bundle with no modules but those in it. */
export const MODULE_CACHE = `var cache = {}, module, exports, require = function (name) { return cache[name].exports; };
var Modules = { addCached: function (name, body) { cache[name] = module = { exports: exports = {} }; body(); } };`;

/** Uploads the first of these files from a new folder, and rejects if the command fails. */
export const upload = (files, ...args) =>
  promisify(execFile)(process.execPath, [CLI, "upload", Object.keys(files)[0], ...args], {
    cwd: folderWith(files),
    timeout: 120_000,
  });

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
