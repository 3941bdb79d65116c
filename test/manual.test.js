// Runs each sample of the manual as its reader would. To add one, see manual/expectations.js.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { formatWarning } from "../dist/host/sim.js";
import { fileFor, shownOn } from "./manual/expectations.js";
import { PAGES } from "./manual/page.js";
import { ROOT } from "./support/files.js";
import { describe } from "./support/suite.js";

function lacksEntry(page, { place, code }, entry) {
  const isUnique = (line) => page.blocks.filter((block) => block.code.includes(line)).length === 1;
  const key = JSON.stringify(code.trim().split("\n").findLast(isUnique));
  assert.fail(
    `${place}: this sample has no expectation. If the following is what the page promises, ` +
      `add it to \`samples\` in test/manual/${fileFor(page.path)}:\n${key}: ${entry},`,
  );
}

async function testApp(page, block, start) {
  const { after = 1000, shows, check } = block.expected ?? {};
  const board = start().runFile(join(await page.folder, block.file));
  if (board.awaitsBoot && board.showsNothing) board.boot();
  const shown = shownOn(board.advance(after));
  if (!shows) lacksEntry(page, block, JSON.stringify({ shows: shown }));
  assert.deepEqual(shown, shows);
  assert.deepEqual(board.warnings.map(formatWarning), []);
  check?.(board);
}

async function testScript(page, block) {
  const options = { cwd: await page.folder, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(process.execPath, [block.file], options);
  assert.equal(status, 0, stdout + stderr);
  if (!block.expected) lacksEntry(page, block, "{}");
  assert.match(stdout, block.expected.prints ?? /^/);
}

async function testCommands(page, block) {
  await page.folder;
  const output = block.results.map(({ stdout, stderr }) => stdout + stderr).join("");
  for (const { status } of block.results) assert.equal(status, 0, output);
  const next = page.blocks[page.blocks.indexOf(block) + 1];
  if (block.expected?.prints) assert.match(output, block.expected.prints);
  else if (next?.language === "text") assert.equal(output, next.code);
  else lacksEntry(page, block, `{ prints: /a telling part of this/ }\n${output}`);
}

/** The anchors that a heading gets on GitHub. */
const anchorsOf = ({ text }) =>
  [...text.matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

function leadsSomewhere(page, link) {
  const [file, anchor] = link.split("#");
  const path = file ? join(dirname(page.path), file) : page.path;
  const target = PAGES.find((each) => each.path === path);
  return anchor && target ? anchorsOf(target).includes(anchor) : existsSync(ROOT + path);
}

describe("the manual", (test) => {
  for (const page of PAGES) {
    for (const block of page.blocks.filter(({ expected }) => !expected?.notRun)) {
      if (["js", "ts"].includes(block.language))
        test.both(`${block.place}: the app shows what it should`, (start) =>
          testApp(page, block, start),
        );
      else if (block.language === "mjs")
        test(`${block.place}: the script passes`, () => testScript(page, block));
      else if (block.commands.length > 0)
        test(`${block.place}: the commands print what they should`, () =>
          testCommands(page, block));
    }

    if (page.keys.length > 0)
      test(`${page.path}: each expectation belongs to one sample`, () => {
        const astray = page.keys.filter(
          (key) => page.blocks.filter(({ code }) => code.includes(key)).length !== 1,
        );
        assert.deepEqual(
          astray,
          [],
          `in ${fileFor(page.path)}, mend the keys ${astray.join(", ")}`,
        );
      });

    test(`${page.path}: links lead somewhere`, () => {
      const links = [...page.text.matchAll(/\]\((?!https?:)([^)]+)/g)].map(([, link]) => link);
      assert.deepEqual(
        links.filter((link) => !leadsSomewhere(page, link)),
        [],
      );
    });
  }
});
