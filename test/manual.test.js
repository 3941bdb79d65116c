import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { glassModule, parseGlass } from "../dist/host/sim.js";
import { folderWith, readProjectFile, ROOT } from "./support/files.js";
import { describe } from "./support/suite.js";

const PAGES = [
  "README.md",
  ...["docs", "boards"].flatMap((folder) =>
    readdirSync(ROOT + folder, { recursive: true }).map((name) => `${folder}/${name}`),
  ),
].filter((name) => name.endsWith(".md"));

const blocksOf = (page, language) =>
  [...readProjectFile(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, "gm"))].map(
    ([, code]) => code,
  );

/** A sample for pins gets a display on just those pins; the others get the default wiring. */
function wiringFor(code) {
  const [rs, en, ...data] =
    /\.connect\(((?:D\d+, ){6})/.exec(code)?.[1].split(", ").slice(0, 6) ?? [];
  return rs && { displays: [{ controller: "ST7066U", pins: { rs, en, data } }] };
}

describe("the manual", (test) => {
  const [table] = blocksOf("docs/aip16c22.md", "csv");
  const modules = { "my-glass": glassModule(parseGlass(table)) };

  for (const page of PAGES) {
    blocksOf(page, "js").forEach((code, n) =>
      test.both(`${page}: sample ${n + 1} lights a display`, (start) => {
        const board = start(code, { modules, wiring: wiringFor(code) })
          .advance(3000)
          .powerCycle();
        assert.ok(board.activeDisplays.length > 0);
      }),
    );

    test(`${page}: links lead somewhere`, () => {
      const targets = [...readProjectFile(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(
        ([, target]) => target,
      );
      assert.deepEqual(
        targets.filter((target) => !existsSync(join(ROOT, dirname(page), target))),
        [],
      );
    });
  }

  test("the sample test passes against the sample app and wiring", () => {
    const [app, wiring, sample] = ["js", "json", "mjs"].map(
      (language) => blocksOf("docs/simulator.md", language)[0],
    );
    const cwd = folderWith({
      "app.js": app,
      "wiring.json": wiring,
      "glass.csv": table,
      "my-glass.js": modules["my-glass"],
      "app.test.mjs": sample,
      "node_modules/.keep": "",
    });
    symlinkSync(ROOT, join(cwd, "node_modules/espruino-lcd"));
    const { status, stdout } = spawnSync(process.execPath, ["--test", "app.test.mjs"], {
      cwd,
      encoding: "utf8",
    });
    assert.equal(status, 0, stdout);
  });
});
