// A page of the manual, as its reader meets it. See expectations.js for what a page is held to.

import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { command } from "../support/command.js";
import { folderWith, readProjectFile, ROOT } from "../support/files.js";
import { expectationsOf } from "./expectations.js";

const BLOCK = /^( *)```(\w*)\n([^]*?)^\1```$/gm;
const COMMAND = /^npx espruino-lcd ((?:run|glass) .*?)(?: +#.*)?$/gm;

const commandsIn = (code) =>
  [...code.matchAll(COMMAND)].map(([, line]) =>
    line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', "")),
  );

class Page {
  #prepared;

  constructor(path, { samples = {}, borrows = {} }) {
    this.path = path;
    this.text = readProjectFile(path);
    this.keys = Object.keys(samples);
    this.borrows = borrows;
    this.blocks = [...this.text.matchAll(BLOCK)].map((match) => {
      const [, indent, language, indented] = match;
      const code = indented.replace(RegExp(`^${indent}`, "gm"), "");
      const line = this.text.slice(0, match.index).split("\n").length;
      const expected = samples[this.keys.find((key) => code.includes(key))];
      const commands = language === "sh" ? commandsIn(code) : [];
      const file = expected?.saveAs ?? `sample-${line}.${language}`;
      return { place: `${path}:${line}`, language, code, expected, commands, file };
    });
  }

  /** Resolves to a folder with only the files that the page gives, in which its commands have run. */
  get folder() {
    return (this.#prepared ??= this.#prepare());
  }

  async #prepare() {
    const folder = folderWith();
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(ROOT, join(folder, "node_modules/espruino-lcd"));
    for (const [path, files] of Object.entries(this.borrows)) {
      assert.ok(this.text.includes(basename(path)), `${this.path} has no link to ${path}`);
      const lender = await PAGES.find((page) => page.path === path).folder;
      for (const file of files) copyFileSync(join(lender, file), join(folder, file));
    }
    for (const { code, expected, file, place } of this.blocks) {
      if (expected?.saveAs)
        assert.ok(this.text.includes(file), `${place}: the page never names ${file}`);
      writeFileSync(join(folder, file), code);
    }
    for (const block of this.blocks.filter(({ expected }) => !expected?.notRun)) {
      const cwd = block.expected?.inClone ? ROOT : folder;
      block.results = [];
      for (const words of block.commands) block.results.push(await command(cwd, ...words));
    }
    return folder;
  }
}

const paths = ["docs", "boards"].flatMap((folder) =>
  readdirSync(ROOT + folder, { recursive: true }).map((name) => `${folder}/${name}`),
);

export const PAGES = await Promise.all(
  ["README.md", ...paths.filter((path) => path.endsWith(".md"))].map(
    async (path) => new Page(path, await expectationsOf(path)),
  ),
);
