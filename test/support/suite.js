import assert from "node:assert/strict";
import { suite } from "uvu";
import { Board, formatEntry } from "../../dist/host/sim.js";

/** `skipped` is by the variable that is missing. */
export const counts = { passed: 0, failed: 0, skipped: {} };

const groups = [];

export const runAll = () => groups.forEach((group) => group.run());

/** Returns the violations so far as text, and forgets them. */
export function takeViolations(board) {
  return board.violations.splice(0).map(formatEntry).join("\n");
}

/** Every board of a test must end without a violation that the test has not taken. */
async function runWithBoards(body, engine) {
  const boards = [];
  const start = (code = "", options = {}) => {
    boards.push(new Board({ engine, timeout: 60_000, ...options }));
    return boards.at(-1).run(code);
  };
  try {
    await body(start, engine);
    for (const board of boards) assert.equal(takeViolations(board), "");
  } finally {
    boards.forEach((board) => board.close());
  }
}

/**
 * A test's body gets `start(code, options)`, which makes a board and runs the code on it.
 * `test.both` runs on each engine, and `test.needs` only where its environment variables are set.
 */
export function describe(title, define) {
  const group = suite(title);
  const add = (needs, engine, name, body) => {
    const missing = needs.find((variable) => !process.env[variable]);
    if (missing) {
      counts.skipped[missing] = (counts.skipped[missing] ?? 0) + 1;
      return group.skip(name);
    }
    group(name, async () => {
      counts.failed++;
      await runWithBoards(body, engine);
      counts.failed--;
      counts.passed++;
    });
  };
  const needing = (...needs) => {
    const test = (name, body) => add(needs, "node", name, body);
    test.real = (name, body) => add([...needs, "ESPRUINO"], "espruino", `${name} (espruino)`, body);
    test.both = (name, body) => [test, test.real].forEach((each) => each(name, body));
    return test;
  };
  define(Object.assign(needing(), { needs: needing }));
  groups.push(group);
}
