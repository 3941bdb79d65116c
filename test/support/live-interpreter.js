import assert from "node:assert/strict";
import { on, once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { folderWith } from "./files.js";
import { powerUp } from "./power-up.js";
import { spawnConsole } from "./spawn-console.js";

/** Notes the I2C writes, which go nowhere on Linux. */
const LOGGER = `I2C.prototype.writeTo = function (address) {
  var bytes = E.toUint8Array([].slice.call(arguments, 1)).join();
  require("fs").appendFileSync("i2c.log", "[" + [Math.round(getTime() * 1e6 % 1e9), address, bytes] + "]\\n");
};`;

/** Types a line at the console and waits for the answer. */
async function ask(child, line, answer) {
  let output = "";
  child.stdout.unpipe().resume();
  child.stdin.write(`${line}\n`);
  for await (const [chunk] of on(child.stdout, "data", { signal: AbortSignal.timeout(30_000) }))
    if (answer.test((output += chunk))) return;
}

/** Holds input back and hands it over all at once, as a busy host or a slow radio does. */
function inBursts(socket, input, milliseconds) {
  const timer = setInterval(() => input.write(socket.read() ?? ""), milliseconds);
  socket.on("readable", () => {}).on("close", () => clearInterval(timer));
  timer.unref();
}

/** A bare interpreter with its own Storage, which stands for a board on a wire. */
export class LiveInterpreter {
  cwd = folderWith();

  /** An upload to RAM resets the board, after which only .bootrst runs; but that hides an app in flash. */
  static async withLogger({ flash = false } = {}) {
    const live = new LiveInterpreter();
    const file = flash ? ".boot0" : ".bootrst";
    await live.type(`require("Storage").write("${file}", ${JSON.stringify(LOGGER)});`);
    return live;
  }

  /** Powers up, takes this line at the console, and powers down. */
  async type(line = "") {
    const { folder, signal } = await powerUp(process.env.ESPRUINO, `${line}\nquit();\n`, this.cwd);
    assert.equal(signal, null);
    this.cwd = folder;
  }

  /** Powers up with the console on a loopback port, for as long as `use` takes. `lag` is in ms. */
  async onPort(use, { lag = 0 } = {}) {
    const child = spawnConsole(process.env.ESPRUINO, { cwd: this.cwd });
    // The interpreter may be ended while the tool still writes.
    child.stdin.on("error", () => {});
    const server = createServer((socket) => {
      socket.on("error", () => {}).setNoDelay();
      if (lag) inBursts(socket, child.stdin, lag);
      else socket.pipe(child.stdin, { end: false });
      child.stdout.pipe(socket);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    try {
      return await use(`tcp://127.0.0.1:${server.address().port}`, (line, answer) =>
        ask(child, line, answer),
      );
    } finally {
      server.close();
      if (child.kill("SIGKILL")) await once(child, "exit");
    }
  }

  /** Plays the writes since the last call into a simulated board, with the pauses between them. */
  replayInto(board) {
    const log = join(this.cwd, "i2c.log");
    let last;
    for (const line of readFileSync(log, "utf8").trim().split("\n")) {
      const [time, address, ...bytes] = JSON.parse(line);
      board.clock.advance(last === undefined ? 50_000 : (time - last + 1e9) % 1e9);
      board.i2c.write({ name: "I2C1", bitrate: 100_000, software: false }, address, bytes);
      last = time;
    }
    rmSync(log);
    return board;
  }
}
