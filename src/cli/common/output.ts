import { accessSync, constants, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "../../host/errors.js";
import { fileError } from "../../node/files/read.js";
import { printable } from "../../host/printable.js";

/** Line ends and tabs stay; other control characters become escapes. */
export function asLines(text: string): string {
  return `${text.replace(/[^\n\t]+/g, printable)}\n`;
}

export function complain(message: string): void {
  process.stderr.write(asLines(`espruino-lcd: ${message}`));
}

function identity(path: string): string | undefined {
  // On Windows and some network drives, an inode's number has more digits than a double.
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

/** Fails as `writeOutput` would, but touches nothing. */
export function checkOutput(path: string, inputs: string[]): void {
  try {
    const target = identity(path);
    if (target && inputs.some((input) => identity(input) === target))
      throw new InputError("this is an input file; choose another name for the output");
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory() || /(^|\/)$/.test(path))
      throw new InputError("this is a directory; give the name of a file");
    accessSync(stats ? path : `${dirname(path)}/`, constants.W_OK);
  } catch (error) {
    throw fileError(path, error);
  }
}

/** Refuses to write over a file that the output was made from. */
export function writeOutput(path: string, content: string | Buffer, inputs: string[]): void {
  checkOutput(path, inputs);
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw fileError(path, error);
  }
}
