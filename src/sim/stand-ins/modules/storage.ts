import { asArrayBuffer } from "../arrays/typed-arrays.js";
import { viewOf } from "../arrays/view.js";
import { toBytes, toString } from "../bytes.js";
import { declareMissing } from "../missing.js";

/** As much as a Puck.js has. */
const CAPACITY = 40_960;
const HEADER_BYTES = 32;
const LONGEST_NAME = 28;
const ERASED = "\xff";
/** Ends the name of a file that `open` made. */
const STREAM_MARK = "\x01";

const files = new Map<string, string>();

const keyOf = (name: unknown): string => String(name).slice(0, LONGEST_NAME);
const usedBytes = (): number =>
  [...files.values()].reduce((sum, { length }) => sum + HEADER_BYTES + length, 0);

function store(key: string, text: string): void {
  const growth = text.length - (files.get(key)?.length ?? -HEADER_BYTES);
  if (usedBytes() + growth > CAPACITY) throw new Error("Unable to find or create file");
  // A file that is written again goes to the end of the list.
  if (files.get(key) !== text) files.delete(key);
  files.set(key, text);
}

class StorageFile {
  readonly #key: string;
  readonly #mode: string;
  #position = 0;

  constructor(name: string, mode: string) {
    if (!["r", "w", "a"].includes(mode)) throw new Error(`Invalid mode ${JSON.stringify(mode)}`);
    this.#key = keyOf(name).slice(0, LONGEST_NAME - 1) + STREAM_MARK;
    this.#mode = mode;
    if (mode === "w") this.erase();
  }

  read(count: number): string | undefined {
    if (this.#mode !== "r") throw new Error("Can't read in this mode");
    const piece = this.#text.substr(this.#position, count);
    this.#position += piece.length;
    return piece || undefined;
  }

  readLine(): string | undefined {
    const end = this.#text.indexOf("\n", this.#position);
    return this.read(end < 0 ? Infinity : end + 1 - this.#position);
  }

  write(data: unknown): void {
    if (this.#mode === "r") throw new Error("Can't write in this mode");
    if (String(data)) store(this.#key, this.#text + String(data));
  }

  getLength(): number {
    return this.#text.length;
  }

  erase(): void {
    files.delete(this.#key);
    this.#position = 0;
  }

  get #text(): string {
    return files.get(this.#key) ?? "";
  }
}

function read(name: unknown, offset = 0, length = 0): string | undefined {
  return files.get(keyOf(name))?.substr(Math.max(0, offset), length > 0 ? length : undefined);
}

/** With `size`, a file is made at offset 0 and may be filled in later. */
function write(name: unknown, data: unknown, offset = 0, size = 0): boolean {
  if (typeof data === "object" && data && !Array.isArray(data) && !viewOf(data))
    return write(name, JSON.stringify(data));
  const text = toString(data);
  if (!text && !size) throw new Error("Can't create zero length file");
  const old = offset ? files.get(keyOf(name)) : ERASED.repeat(size || text.length);
  if (old === undefined) throw new Error("Unable to find or create file");
  if (offset + text.length > old.length) throw new Error("Too much data for file size");
  const filled = old.slice(0, offset) + text + old.slice(offset + text.length);
  if (offset) files.set(keyOf(name), filled);
  else store(keyOf(name), filled);
  return true;
}

function readJSON(name: unknown, noExceptions = false): unknown {
  const text = read(name);
  try {
    return text && JSON.parse(text);
  } catch (error) {
    if (!noExceptions) throw error;
  }
}

function list(pattern: RegExp | string = "", { sf }: { sf?: boolean } = {}): string[] {
  return [...files.keys()]
    .filter((key) => sf === undefined || key.endsWith(STREAM_MARK) === Boolean(sf))
    .map((key) => (sf ? key.slice(0, -1) : key))
    .filter((name) => (typeof pattern === "string" ? name.includes(pattern) : name.match(pattern)));
}

/** The files last as long as the board, through its power cycles. */
export const Storage = {
  read,
  readJSON,
  readArrayBuffer: (name: unknown) =>
    files.has(keyOf(name)) ? asArrayBuffer(toBytes(read(name))) : undefined,
  write,
  writeJSON: (name: unknown, value: unknown) => write(name, JSON.stringify(value) ?? "null"),
  open: (name: string, mode: string) => new StorageFile(name, mode),
  list,
  erase: (name: unknown) => void files.delete(keyOf(name)),
  eraseAll: () => files.clear(),
  getFree: () => CAPACITY - usedBytes(),
  getStats: () => ({
    totalBytes: CAPACITY,
    freeBytes: CAPACITY - usedBytes(),
    fileBytes: usedBytes(),
    fileCount: files.size,
    trashBytes: 0,
    trashCount: 0,
  }),
  compact() {},
  optimise() {},
};

declareMissing(Storage, "Storage.", "hash debug");
