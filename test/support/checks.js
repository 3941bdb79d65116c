import assert from "node:assert/strict";
import fc from "fast-check";

/** A quick `npm test` makes the first half of the runs that CI makes. LCD_RUNS multiplies them. */
export const scaled = (runs) =>
  Math.ceil(runs * (process.env.LCD_RUNS ?? (process.env.SLOW_TESTS ? 1 : 0.5)));

/** A seeded property test. The real interpreter is slower, and gets fewer runs. */
export function holds(engine, runs, ...property) {
  const numRuns = scaled(engine === "node" ? runs : runs / 4);
  fc.assert(fc.property(...property), {
    seed: 7066,
    numRuns,
    endOnFailure: true,
    includeErrorInReport: true,
  });
}

/** The bus totals of one piece of code. */
export function traffic(board, code) {
  board.i2c.takeTotals();
  return board.run(code).i2c.takeTotals();
}

/** The message of the Error that the app can catch from this code, if any. */
export function errorOf(board, code) {
  return board.eval(
    `(function () { try { ${code} } catch (e) { return e instanceof Error && e.message; } })()`,
  );
}

/** The call must throw an error that names the controller and the argument, and send nothing. */
export function rejects(board, code, controller, argument) {
  const activity = () => [board.i2c.totals.bytes, board.pins.writes];
  const before = activity();
  const message = errorOf(board, code);
  assert.match(
    String(message),
    new RegExp(`^${controller}: .*\\b${argument}\\b`),
    `${code} gave: ${message}`,
  );
  assert.deepEqual(activity(), before, `${code} reached the bus`);
}

/** Runs the code under a bus fault. If the fault struck, the error must arrive; then it repeats. */
export function repeatAfterFault(board, code, fault) {
  if (fault) board.i2c.failWrite(fault);
  try {
    board.run(code);
  } catch (error) {
    if (!fault || !/I2C/.test(error.message)) throw error;
    board.run(code);
  }
  board.i2c.cancelFault();
}

export const anyFault = (mostWrites, mostBytes) =>
  fc.option(
    fc.record({
      afterWrites: fc.nat(mostWrites),
      afterBytes: fc.option(fc.nat(mostBytes), { nil: undefined }),
    }),
    { freq: 2 },
  );
