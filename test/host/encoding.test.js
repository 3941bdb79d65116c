import assert from "node:assert/strict";
import iconv from "iconv-lite";
import { importSource } from "../../build/import-source.mjs";
import { describe } from "../support/suite.js";

const { detectUnicode } = await importSource("host/encoding");

const TEXT = "SEG,COM0\n0,°C";

describe("the encoding of a file", (test) => {
  test("is known by its byte-order mark, or without one", () => {
    const found = (encoding, addBOM) => detectUnicode(iconv.encode(TEXT, encoding, { addBOM }));
    const encodings = ["utf-8", "utf-16le", "utf-16be"];
    assert.deepEqual(
      encodings.map((encoding) => found(encoding, false)),
      encodings,
    );
    assert.deepEqual(
      [...encodings, "utf-32le", "utf-32be"].map((encoding) => found(encoding, true)),
      ["utf-8", "utf-16", "utf-16", "utf-32", "utf-32"],
    );
  });

  test("is unknown for a code page", () =>
    assert.equal(detectUnicode(iconv.encode(TEXT, "windows-1252")), undefined));
});
