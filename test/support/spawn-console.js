// Starts a Linux interpreter whose console is typed at.
//
// A thread of it fills the console's queue without a lock, and the main thread empties it. Where the
// two overlap, input is garbled or the interpreter crashes. On one core, and under the batch policy,
// which lets no waking thread push another aside, they take turns.

import { spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";

/** Where `processor` stands in /proc/self/stat, after the program's name. */
const CORE_FIELD = 36;

/** The core that we run on is one that we may use. */
const ownCore = () =>
  readFileSync("/proc/self/stat", "latin1").split(") ").pop().split(" ")[CORE_FIELD];

const inTurns = (command) => ["taskset", ["-c", ownCore(), "chrt", "--batch", "0", command]];

const CAN_TAKE_TURNS = process.platform === "linux" && spawnSync(...inTurns("true")).status === 0;

export function spawnConsole(command, options) {
  const path = resolve(command);
  return CAN_TAKE_TURNS ? spawn(...inTurns(path), options) : spawn(path, options);
}
