import { InputError } from "../host/errors.js";
import type { BoardFacts } from "./boards.js";
import { BLOCK_SIZE, type Estimate } from "./estimate.js";
import { textBytesIn } from "./model/values.js";

/** The estimate may be this much too low. */
const DOUBT = 1.15;

/** What a board has for an app, by our table or by its own word. */
export type Room = Pick<BoardFacts, "title" | "blocks" | "mostBlocks" | "blockSize" | "storage">;

/** The ways to save room that the user has not yet taken, each as a clause in the caller's words. */
export interface Savings {
  trim?: string;
  flash?: string;
  minify?: string;
}

export const grouped = (count: number): string => count.toLocaleString("en");
export const inBlocksOf = (board: Room | undefined, blocks: number): number =>
  Math.round((blocks * BLOCK_SIZE) / (board?.blockSize ?? BLOCK_SIZE));

function advice(...savings: (string | undefined)[]): string {
  const left = savings.filter(Boolean);
  return left.length > 0 ? `; ${left.join(", and ")}` : "";
}

/** The end of a message about too little memory. */
export const memoryAdvice = ({ trim, flash }: Savings): string => advice(trim, flash);

export function describeSize({ bytes, peak, after }: Estimate, board?: Room): string {
  const limited = board?.blocks === Infinity ? undefined : board;
  const [most, later] = [peak, after].map((blocks) => grouped(inBlocksOf(limited, blocks)));
  const room = limited ? `, of the ${limited.title}'s ${grouped(limited.blocks)}` : "";
  const more = limited?.mostBlocks ? " or more" : "";
  return `${grouped(bytes)} bytes; about ${most} blocks at the peak and ${later} after${room}${more}`;
}

/** Throws if the upload cannot fit, and returns a warning if it may not. */
export function checkFit(
  size: Estimate,
  storedBytes: number,
  board: Room,
  savings: Savings,
): string | undefined {
  const refuse = (reason: string, help: string): never => {
    throw new InputError(`${reason}, so nothing was sent${help}`);
  };
  if (storedBytes > board.storage)
    refuse(
      `${grouped(storedBytes)} bytes do not fit the ${board.title}'s ${grouped(board.storage)} of Storage`,
      advice(savings.trim, savings.minify),
    );
  const memory = `the ${board.title}'s memory`;
  const help = memoryAdvice(savings);
  if (inBlocksOf(board, size.least) > (board.mostBlocks ?? board.blocks))
    refuse(`this does not fit ${memory}`, help);
  const isTight = inBlocksOf(board, size.peak) * DOUBT > board.blocks;
  return isTight ? `warning: this may not fit ${memory}${help}` : undefined;
}

/** The bytes of text that the board can safely hold beside the running app. */
export const spareBytes = ({ appPeak }: Estimate, board: Room): number =>
  textBytesIn(board.blocks / DOUBT - inBlocksOf(board, appPeak));
