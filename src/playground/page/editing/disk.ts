// Files on the user's computer.

import { detectUnicode, USUAL_CODE_PAGE } from "../../../host/encoding.js";
import { InputError } from "../../../host/errors.js";
import type { Source } from "../../../host/source.js";
import { element } from "../common/dom.js";

const LARGEST_FILE = 1_000_000;

/** Decodes a text file as editors and spreadsheets save it. */
export function decode(bytes: Uint8Array): string {
  const found = detectUnicode(bytes) ?? USUAL_CODE_PAGE;
  if (found === "utf-32") throw new InputError("a browser cannot read UTF-32; save it as UTF-8");
  // To a browser, plain UTF-16 is little-endian whatever its mark says.
  return new TextDecoder(found === "utf-16" && bytes[0] === 0xfe ? "utf-16be" : found).decode(
    bytes,
  );
}

export async function readFile(file: File): Promise<Source> {
  if (file.size > LARGEST_FILE) throw new InputError("it is over 1 MB");
  return { file: file.name, text: decode(new Uint8Array(await file.arrayBuffer())) };
}

export function saveFile({ file, text }: Source): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(element("a", ""), { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
