import { AppError, InputError } from "../host/errors.js";
import { APP_FILE, isGlassName } from "./library.js";

export const MOST_CONSOLE_LINES = 500;

/** A line of a console. With `line`, it marks that line of the editor too. */
export interface Remark {
  kind: "print" | "typed" | "value" | "note" | "success" | "warning" | "violation" | "error";
  text: string;
  /** The tab that has the line. */
  file?: string;
  line?: number;
  /** The name of a module that the user may add. */
  missing?: string;
}

/** What the page shares with the command speaks of flags, and of the app as a file. */
export const inPageWords = (text: string): string =>
  text.replaceAll("--keep", "Also keep").replaceAll(`(${APP_FILE}:`, "(line ");

export function errorRemark(error: unknown): Remark {
  if (error instanceof AppError)
    return { kind: "error", text: error.reason, file: error.file, line: error.line };
  const text = error instanceof InputError ? inPageWords(error.message) : String(error);
  return { kind: "error", text };
}

export function missingModule(name: string): Remark {
  if (isGlassName(name)) {
    const text = `Module ${name} not found; the Glass tab has no table that can be read`;
    return { kind: "error", text };
  }
  const advice = name === "HD44780" ? ' Write require("ST7066U"): ours takes the same calls.' : "";
  return { kind: "error", text: `This page has no module ${name}.${advice}`, missing: name };
}
