// All that an upload is to do, worked out before a board is touched.

import { toByteString } from "../host/byte-strings.js";
import type { Module, Source } from "../host/source.js";
import { estimate, type Estimate } from "../memory/estimate.js";
import { bundle } from "../program/bundle.js";
import type { Program } from "../program/gather.js";
import { startsItself } from "../program/start-up.js";
import { BOOT_FILE, OTHER_APPS, storageWrites, storedFile, type StoredFile } from "./statements.js";

export interface PlanOptions {
  /** Keeps the app in flash, where it starts at power-up. The default is RAM. */
  flash?: boolean;
  /** A last step for the script, such as an assembler or a tokeniser. */
  transform?(script: string): Promise<string>;
}

export interface Plan {
  /** What goes into Storage. */
  files: StoredFile[];
  /** What goes to RAM after those. Without it, the app is started from flash. */
  script?: string;
  /** Whether the app has its code for power-up run, should it have any. */
  startsItself: boolean;
  size: Estimate;
  /** What goes as the user wrote it, for finding the line of an error. */
  sources: Source[];
}

/**
 * Has the board keep the functions of our modules as tokens, which take fewer blocks. A user's module
 * stays as it is, since an error in it is traced by the text that the board quotes.
 */
export function scriptForRam(app: string, modules: (Module & { ours?: boolean })[]): string {
  const asTokens = ({ name, text, ours }: (typeof modules)[number]): Module => ({
    name,
    text: ours && /\bfunction\b/.test(text) ? `"ram";${text}` : text,
  });
  return bundle(app, modules.map(asTokens));
}

export async function planUpload(
  { app, bundled, stored, asWritten }: Program,
  { flash, transform }: PlanOptions,
): Promise<Plan> {
  const source = (flash ? bundle : scriptForRam)(app.text, bundled);
  const script = (await transform?.(source)) ?? source;
  const files = (flash ? [...stored, { name: BOOT_FILE, text: script }] : stored).map(
    ({ name, text }) => storedFile(name, toByteString(text)),
  );
  const bytes = toByteString(script + stored.map(({ text }) => text).join("")).length;
  const size = { ...estimate(source, { flash, stored }), bytes };
  // The estimate is of the source, and tokens or machine code may take less.
  if (script !== source) size.least = 0;
  return {
    files,
    script: flash ? undefined : script,
    startsItself: startsItself(app.text) || /\bsave\(/.test(app.text),
    size,
    sources: asWritten,
  };
}

export const storedBytes = ({ files }: Plan): number =>
  files.reduce((sum, { bytes }) => sum + bytes.length, 0);

/** The upload as plain statements, for another tool to send. One byte to a character. */
export function asOneText({ files, script }: Plan): string {
  const writes = files.flatMap(({ name, bytes }) => storageWrites(name, bytes));
  const erasures = OTHER_APPS.map((name) => `require("Storage").erase("${name}");`);
  const lines =
    script === undefined ? [...erasures, ...writes, "load();"] : [...writes, toByteString(script)];
  return `${lines.join("\n")}\n`;
}
