import { AppError } from "../host/errors.js";
import type { Source } from "../host/source.js";
import { tryParse } from "../host/syntax.js";
import { findOpenReturns } from "./checks/open-returns.js";

function withClosedReturns(code: string): string {
  const program = tryParse(code);
  const ends = program ? findOpenReturns(program).map(({ end }) => end) : [];
  return [0, ...ends.sort((a, b) => a - b)].map((start, n) => code.slice(start, ends[n])).join(";");
}

/** Drops spaces and comments, and shortens local names. Text stays as it was typed. */
export async function minified<Item extends Source>(source: Item): Promise<Item> {
  const { minify } = await import("terser");
  try {
    const { code = "" } = await minify(source.text, {
      // Compressing counts on hoisting, and a board takes 1e3 for a float.
      compress: false,
      mangle: { reserved: ["of"] },
      parse: { bare_returns: true },
      format: { comments: false, keep_numbers: true },
    });
    return { ...source, text: withClosedReturns(code), origins: undefined };
  } catch (error) {
    const { message, line } = error as Error & { line?: number };
    throw new AppError(`cannot be minified: ${message}`, source.file, line);
  }
}
