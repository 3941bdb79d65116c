// All that an upload is to do, worked out before a board is touched.

import { toByteString } from "../host/byte-strings.js";
import type { Source } from "../host/source.js";
import { bundle } from "../program/bundle.js";
import { estimate } from "../memory/estimate.js";
import type { Notes } from "../host/notes.js";
import { checkFit, describeSize, type Savings } from "../memory/fit.js";
import type { Job } from "./job.js";
import type { Program } from "../program/gather.js";
import { statementsOf, storageWrites } from "./statements.js";

export interface PlanOptions extends Savings {
  pretokenise?: boolean;
  /** Set if the upload goes into this file, and not to a board. */
  output?: string;
  /** Runs the espruino tool's assembler, compiler and tokeniser over a script. */
  transform(script: string, settings: Record<string, unknown>): Promise<string>;
}

export interface Plan {
  /** The statements that write to Storage. */
  writes: string[];
  /** What is typed after those. Without it, the app is started from flash. */
  script?: string;
  /** What goes as the user wrote it, for finding the line of an error. */
  sources: Source[];
}

/** The file in Storage that a board runs at power-up. */
const BOOT_FILE = ".bootcde";
/** Assembler and C, which the espruino tool turns into machine code. */
const NEEDS_TOOL = /\bE\.(asm|compiledC)\(|\{\s*["']compiled["']/;

async function finished(script: string, { settings }: Job, options: PlanOptions): Promise<string> {
  const takesTokens = options.flash || options.output !== undefined;
  const PRETOKENISE = options.pretokenise ? 1 : (takesTokens && settings.PRETOKENISE) || 0;
  return PRETOKENISE || NEEDS_TOOL.test(script)
    ? options.transform(script, { ...settings, PRETOKENISE })
    : script;
}

/** Says how large the upload is, and fails if it cannot fit. */
export async function planUpload(
  { app, bundled, stored, asWritten }: Program,
  job: Job,
  options: PlanOptions,
  notes: Notes,
): Promise<Plan> {
  const { flash } = options;
  const source = bundle(app.text, bundled);
  const script = await finished(source, job, options);
  const storedBytes = toByteString(stored.map(({ text }) => text).join("")).length;
  const bytes = storedBytes + toByteString(script).length;
  const size = { ...estimate(source, { flash, stored }), bytes };
  // The estimate is of the source, and tokens or machine code may take less.
  if (script !== source) size.least = 0;
  notes.tell(describeSize(size, job.board));
  const warning = job.board && checkFit(size, flash ? bytes : storedBytes, job.board, options);
  if (warning) notes.warn(warning);

  const files = flash ? [...stored, { name: BOOT_FILE, text: script }] : stored;
  const writes = files.flatMap(({ name, text }) => storageWrites(name, toByteString(text)));
  return { writes, script: flash ? undefined : script, sources: asWritten };
}

/** One byte to a character. */
export const asOneText = ({ writes, script = "load();" }: Plan): string =>
  `${[...writes, toByteString(script)].join("\n")}\n`;

export const asStatements = ({ writes, script = "" }: Plan): string[] => [
  ...writes,
  ...statementsOf(script),
];
