// Replaces files in a board's Storage, so that it always holds all the old ones or all the new.
//
// Storage cannot rename a file. So the new ones arrive under spare names, and are checked there.
// The board then copies them into place by itself, and needs the link no more. The script that does
// so, the journal, is kept as start-up code meanwhile, so that it runs again after a power cut.

import { toByteString } from "../host/byte-strings.js";
import { crc32 } from "../host/checksum.js";
import type { Courier } from "./courier.js";
import { BOOT_FILE, OTHER_APPS, PIECE_BYTES, quoted, RECEIVER } from "./statements.js";
import type { StoredFile } from "./statements.js";
import { JOURNAL_MARK, type StorageFacts } from "./survey.js";

const SPARE_NAME = ".lcdNew";
/** A board runs these before the app. */
const START_UP_FILES = [".boot3", ".boot2", ".boot1", ".boot0"];
/** It runs in place of an app that is only half there. */
const GUARD = {
  name: ".bootrst",
  bytes: 'print("An upload was cut short. Send the app to flash again.")',
};
const OTHER_APP_NAMES: Record<string, string> = {
  ".bootrst": "the code that ran even after a reset",
  ".varimg": "the state that save() had kept",
};

const [HEADER_BYTES, ALIGNMENT] = [32, 8];
/** The board copies a file through RAM, since it may move what lies in flash. */
const COPY_BYTES = 256;

const footprint = (size: number): number => HEADER_BYTES + Math.ceil(size / ALIGNMENT) * ALIGNMENT;
const sum = (sizes: number[]): number => sizes.reduce((a, b) => a + footprint(b), 0);
const spaceFor = (files: StoredFile[]): number => sum(files.map(({ bytes }) => bytes.length));

// Code for the board, in which `s` is Storage.

const nameOf = (name: string): string => quoted(toByteString(name));
const withStorage = (...code: string[]): string =>
  `(function(s){${code.join("")}})(require("Storage"))`;
const erasing = (names: string[]): string =>
  names.map((name) => `s.erase(${nameOf(name)});`).join("");
const makingRoom = (bytes: number): string => `if(s.getFree()<${bytes})s.compact();`;
const writing = ({ name, bytes }: StoredFile): string =>
  `s.write(${nameOf(name)},${quoted(bytes)});`;
const CHECKER =
  'function c(n,k){if(E.CRC32(s.read(n)||"")!=k)throw Error("Storage holds a bad copy of "+n)}';
const checking = (files: StoredFile[]): string =>
  files.map(({ name, bytes }) => `c(${nameOf(name)},${crc32(bytes)});`).join("");

/** `"ram"` takes it out of the flash that it erases. Half of it is no statement, and does nothing. */
function journalOf(moves: Move[], old: string[], ownName?: string): string {
  const copies = moves.map(({ from, to }) => `m(${nameOf(from.name)},${nameOf(to.name)});`);
  const spares = moves.map(({ from }) => from.name);
  return (
    JOURNAL_MARK +
    withStorage(
      '"ram";function m(a,b){for(var i=0,n=s.read(a).length;i<n;',
      `i+=${COPY_BYTES})s.write(b,""+s.read(a,i,${COPY_BYTES}),i,n)}`,
      `try{${erasing(old)}${makingRoom(spaceFor(moves.map(({ to }) => to)))}${copies.join("")}}`,
      `finally{${erasing(ownName ? [ownName, ...spares] : spares)}}`,
      // At power-up the saved state has been loaded by now.
      old.includes(".varimg") ? "load()" : "",
    )
  );
}

interface Move {
  from: StoredFile;
  to: StoredFile;
}

export interface Replacement {
  /** The bytes that Storage has for these files, and that they take. Nothing else counts if they do not fit. */
  room: number;
  needed: number;
  /** What could go wrong, to be told beforehand. */
  risks: string[];
  /** What goes beside the files of the same names. */
  replaced: string[];
  /** Code that runs first, the files that are then written, and code that runs last. */
  before: string;
  writes: StoredFile[];
  after: string;
}

/** With the file that a board starts among them, the new app takes the place of any other. */
export function planReplacement(files: StoredFile[], storage: StorageFacts): Replacement {
  const has = (name: string): boolean => storage.files.has(name);
  const spaceOf = (names: string[]): number =>
    sum(names.map((name) => storage.files.get(name)!.size));
  const changed = files.filter(({ name, bytes }) => {
    const there = storage.files.get(name);
    return there?.size !== bytes.length || there.checksum !== crc32(bytes);
  });
  const isApp = files.some(({ name }) => name === BOOT_FILE);
  const otherApps = isApp ? OTHER_APPS.filter(has) : [];
  // What starts the old app goes before what that app needs.
  const old = [...otherApps, ...changed.map(({ name }) => name).reverse()].filter(has);

  const leftovers = [...storage.files.keys()].filter((name) => name.startsWith(SPARE_NAME));
  if (leftovers.length > 0)
    leftovers.unshift(...START_UP_FILES.filter((name) => storage.files.get(name)?.mayBeJournal));
  const slot = START_UP_FILES.find((name) => !has(name) || leftovers.includes(name));
  const moves = changed.map((to, n) => ({ from: { ...to, name: SPARE_NAME + n }, to }));
  const journal = { name: slot ?? "", bytes: journalOf(moves, old, slot) };

  const size = spaceFor(changed);
  const spare = storage.free + storage.trash + spaceOf(leftovers);
  const staged = size + spaceFor([journal]);
  const guards = isApp ? [GUARD] : [];
  const ending = checking(files) + (isApp ? "load()" : "");
  const facts = {
    room: spare + spaceOf(old),
    replaced: otherApps.map((name) => `${OTHER_APP_NAMES[name]} (${name})`),
  };
  const compacting = (bytes: number): string[] =>
    storage.free < bytes
      ? ["Storage has to be compacted, and a power cut in those seconds can lose any file in it"]
      : [];

  if (changed.length + old.length === 0) {
    const after = withStorage(erasing(leftovers), CHECKER, ending);
    return { ...facts, needed: 0, risks: [], before: "", writes: [], after };
  }
  if (staged <= spare && staged + size <= facts.room) {
    const spares = moves.map(({ from }) => from);
    const noSlot =
      ".boot0 to .boot3 are all in use, so a power cut in the last second can leave half a file";
    return {
      ...facts,
      needed: size,
      risks: [...compacting(staged + size), ...(slot ? [] : [noSlot])],
      before: withStorage(erasing(leftovers), makingRoom(staged)),
      writes: spares,
      after: withStorage(
        `${CHECKER}${checking(spares)}var j=${quoted(journal.bytes)};`,
        slot ? `s.write("${slot}",j);` : "",
        `eval(j);${ending}`,
      ),
    };
  }
  const needed = size + spaceFor(guards);
  const loss = isApp ? "has no app" : "lacks those modules";
  return {
    ...facts,
    needed,
    risks: [
      "Storage has no room for a spare copy, so the old files are erased first; " +
        `if the link drops, the board ${loss} until the next upload`,
      ...compacting(needed),
    ],
    before: withStorage(
      erasing([...leftovers, ...old]),
      makingRoom(needed),
      ...guards.map(writing),
    ),
    writes: changed,
    after: withStorage(
      CHECKER,
      checking(files),
      erasing(guards.map(({ name }) => name)),
      isApp ? "load()" : "",
    ),
  };
}

/** Takes it up to its last step, `after`. */
export async function writeFiles(
  courier: Courier,
  { before, writes }: Replacement,
  onProgress: (bytes: number) => void,
): Promise<void> {
  if (before) await courier.deliver(before, { alone: true });
  const writer = `${RECEIVER}.w`;
  for (const { name, bytes } of writes) {
    await courier.deliver(
      `${writer}=function(t,i){require("Storage").write(${nameOf(name)},t,i,${bytes.length})}`,
    );
    for (let offset = 0; offset < bytes.length; offset += PIECE_BYTES)
      await courier.deliver(bytes.slice(offset, offset + PIECE_BYTES), {
        use: (piece) => `${writer}(${piece},${offset})`,
        onProgress,
      });
  }
}
