// What a board says about itself.

import { toByteString } from "../host/byte-strings.js";
import { findBoard } from "../memory/boards.js";
import type { Room } from "../memory/fit.js";
import type { Conversation } from "./conversation.js";
import { UploadError } from "./failures.js";
import { quoted } from "./statements.js";

const OLDEST_FIRMWARE = "2v19";
/** No microcontroller's blocks are larger. An interpreter with larger ones takes more as it needs them. */
const LARGEST_FIXED_BLOCK = 16;
/** How the script begins that `storage.ts` leaves on the board for the time of a change. */
export const JOURNAL_MARK = "/*lcd*/";

/** `blocks` counts those too that the old app holds. */
export interface Survey extends Room {
  name: string;
  version: string;
}

export interface FileFacts {
  size: number;
  checksum: number;
  /** It is our own script, or its writing was cut short. */
  mayBeJournal: boolean;
}

export interface StorageFacts {
  /** Bytes that can be written at once. */
  free: number;
  /** Bytes of erased files, which compacting frees. */
  trash: number;
  /** Those that start an app, those of an earlier upload, and those that were asked for. */
  files: Map<string, FileFacts>;
}

const ordinal = (version: string): number => {
  const [, major, minor] = /^(\d+)v(\d+)/.exec(version) ?? [];
  return Number(major) * 1000 + Number(minor);
};

export function checkVersion(version: string): void {
  if (ordinal(version) < ordinal(OLDEST_FIRMWARE))
    throw new UploadError(
      `the board has firmware ${version}, so nothing was sent; update it to ${OLDEST_FIRMWARE} or later`,
    );
}

export const FREE_BLOCKS = "process.memory().free";

const BOARD_FACTS =
  "(function(p,m){try{p=process;m=p.memory();" +
  "return[p.env.BOARD,p.version,m.total,m.blocksize,E.getConsole()&&typeof E.CRC32]}catch(e){}})()";

/** The old app may be stuck, out of memory, or have a `process` of its own. */
export class InTheWayError extends UploadError {
  constructor() {
    super("the code on the board keeps it from saying what it is, so nothing was sent");
  }
}

/** `waits` are as `Conversation.ask` takes them. */
export async function surveyBoard(board: Conversation, waits?: number[]): Promise<Survey> {
  const [name, version, total, size, checksums] = await board.ask(BOARD_FACTS, { waits });
  if (checksums === undefined) throw new InTheWayError();
  checkVersion(version);
  if (checksums !== "function")
    throw new UploadError(`the ${name}'s firmware is a cut-down one, without E.CRC32`);
  const blockSize = Number(size);
  const known = findBoard(name)?.title;
  const grows = blockSize > LARGEST_FIXED_BLOCK;
  return {
    name: known ?? name,
    title: known ?? "board",
    version,
    blockSize,
    blocks: grows ? Infinity : Number(total),
    storage: Infinity,
  };
}

const STORAGE = 'require("Storage")';

export const hasFile = (name: string): string => `+!!${STORAGE}.read(${quoted(name)})`;

export async function surveyStorage(
  board: Conversation,
  names: string[],
  waits?: number[],
): Promise<StorageFacts> {
  const [free, trash, ...listed] = await board.ask(
    `(function(s,t){t=s.getStats();return[t.freeBytes,t.trashBytes,s.list(/^\\.[blv]\\w*$/).map(` +
      `function(n){t=s.read(n);return[n,t.length,E.CRC32(t),` +
      `+(t[t.length-1]=="\\xff"||t.startsWith("${JOURNAL_MARK}"))]})]})(${STORAGE})`,
    { waits },
  );
  const files = new Map<string, FileFacts>();
  const note = ([name, size, checksum, mayBeJournal]: string[]): unknown =>
    files.set(name, { size: +size, checksum: +checksum, mayBeJournal: mayBeJournal === "1" });
  while (listed.length >= 4) note(listed.splice(0, 4));
  for (const name of names.filter((each) => !each.startsWith(".boot"))) {
    const file = `${STORAGE}.read(${quoted(toByteString(name))})`;
    const facts = await board.ask(`(function(t){return t&&[t.length,E.CRC32(t)]})(${file})`, {
      waits,
    });
    if (facts.length > 1) note([name, ...facts]);
  }
  return { free: Number(free), trash: Number(trash), files };
}
