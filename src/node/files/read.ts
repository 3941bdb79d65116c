import { closeSync, openSync, readSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { getSystemErrorMap } from "node:util";
import { InputError } from "../../host/errors.js";

const LARGEST_FILE = 1_000_000;

/** The host bundles lie in `dist/host`. */
export function packagePath(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

export function fileError(path: string, error: unknown): InputError {
  const { errno, message } = error as NodeJS.ErrnoException;
  return new InputError(`${path}: ${getSystemErrorMap().get(errno ?? 0)?.[1] ?? message}`);
}

/** Runs `read`, and puts the file's name before any mistake that it finds. */
export function inFile<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? fileError(path, error) : error;
  }
}

/** Reads an app, a table or a wiring file. It may be a pipe, whose size shows only by reading. */
export function readInputFile(path: string): Buffer {
  const buffer = Buffer.alloc(LARGEST_FILE + 1);
  let length = 0;
  let file: number | undefined;
  try {
    file = openSync(path, "r");
    for (let count = -1; count !== 0 && length < buffer.length; length += count)
      count = readSync(file, buffer, length, buffer.length - length, null);
  } catch (error) {
    throw fileError(path, error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
  if (length > LARGEST_FILE) throw new InputError(`${path}: the file is over 1 MB`);
  return buffer.subarray(0, length);
}
