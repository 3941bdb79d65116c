import { InputError } from "../host/errors.js";
import type { BoardFacts } from "./boards.js";
import { BLOCK_SIZE, type Estimate } from "./estimate.js";

/** The estimate may be this much too low. */
const DOUBT = 1.15;

export interface Savings {
  trim?: boolean;
  flash?: boolean;
  minify?: boolean;
}

const grouped = (count: number): string => count.toLocaleString("en");
export const inBlocksOf = (board: BoardFacts | undefined, blocks: number): number =>
  Math.round((blocks * BLOCK_SIZE) / (board?.blockSize ?? BLOCK_SIZE));

function advice(used: Savings, useful: (keyof Savings)[]): string {
  const effects = {
    trim: "--trim leaves out what the app does not use",
    flash: "--flash keeps the code out of RAM",
    minify: "--minify shortens your own code",
  };
  const left = useful.filter((flag) => !used[flag]).map((flag) => effects[flag]);
  return left.length > 0 ? `; ${left.join(", and ")}` : "";
}

export function describeSize({ bytes, peak, after }: Estimate, board?: BoardFacts): string {
  const [most, later] = [peak, after].map((blocks) => grouped(inBlocksOf(board, blocks)));
  const room = board ? `, of the ${board.title}'s ${grouped(board.blocks)}` : "";
  return `${grouped(bytes)} bytes; about ${most} blocks at the peak and ${later} after${room}`;
}

/** Throws if the upload cannot fit, and returns a warning if it may not. */
export function checkFit(
  size: Estimate,
  storedBytes: number,
  board: BoardFacts,
  used: Savings,
): string | undefined {
  const refuse = (reason: string, help: string): never => {
    throw new InputError(`${reason}, so nothing was sent${help}`);
  };
  if (storedBytes > board.storage)
    refuse(
      `${grouped(storedBytes)} bytes do not fit the ${board.title}'s ${grouped(board.storage)} of Storage`,
      advice(used, ["trim", "minify"]),
    );
  const memory = `the ${board.title}'s memory`;
  const help = advice(used, ["trim", "flash"]);
  if (inBlocksOf(board, size.least) > (board.mostBlocks ?? board.blocks))
    refuse(`this does not fit ${memory}`, help);
  const isTight = inBlocksOf(board, size.peak) * DOUBT > board.blocks;
  return isTight ? `warning: this may not fit ${memory}${help}` : undefined;
}
