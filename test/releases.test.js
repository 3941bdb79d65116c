// What each release offered, and what its users stored, read from git's history and held against today.
// The drivers' behaviour, glass tables and the page's drafts have such tests in their own folders.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "../dist/host/sim.js";
import { command } from "./support/command.js";
import { folderWith, readProjectFile, ROOT } from "./support/files.js";
import { RELEASES } from "./support/releases.js";
import { describe } from "./support/suite.js";

const CONNECTIONS = {
  ST7548: "connect(I2C1)",
  AiP16C22: "connect(I2C1)",
  ST7066U: "connectI2C(I2C1)",
  "ST7066U-mcp23008": "connect(I2C1)",
  AiP31068: "connect(I2C1)",
  "ST7066U-letters": 'use(require("ST7066U").connectI2C(I2C1, { rom: "A00" }))',
};

function checkOut(commit) {
  const folder = folderWith();
  const input = execFileSync("git", ["archive", commit], { cwd: ROOT, maxBuffer: 1e8 });
  execFileSync("tar", ["-x"], { cwd: folder, input });
  const filesIn = (path, ending = /\.\w+$/) =>
    readdirSync(join(folder, path), { recursive: true })
      .filter((name) => ending.test(name))
      .map((name) => `${path}/${name}`);
  return { folder, filesIn, read: (path) => readFileSync(join(folder, path), "utf8") };
}

/** `least` shows that the names were found at all. */
function assertKept(names, isKept, least) {
  assert.ok(names.length >= least, `only ${names} were found`);
  assert.deepEqual(
    names.filter((name) => !isKept(name)),
    [],
  );
}

const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

/** The functions of a module and of its display. The build gives private ones a single letter. */
function functionsOf(start, name, modules) {
  return start("I2C1.setup({});", { modules }).eval(`(function (objects) {
    var names = [];
    objects.forEach(function (object) {
      for (var key in object) if (key.length > 1 && typeof object[key] == "function") names.push(key);
    });
    return names;
  })([require("${name}"), require("${name}").${CONNECTIONS[name]}])`);
}

for (const commit of RELEASES)
  describe(`the release ${commit}`, (anywhere) => {
    const test = anywhere.needs("GIT_HISTORY");
    let checkedOut;
    const release = () => (checkedOut ??= checkOut(commit));

    test("has no file for users that is gone", () => {
      const files = ["dist", "boards", "examples", "docs"]
        .flatMap((path) => release().filesIn(path, path === "docs" ? /\.md$/ : undefined))
        .filter((path) => !path.startsWith("dist/types/"));
      assertKept(files, (path) => existsSync(ROOT + path), 50);
    });

    test("has no function of a module that is gone", (start) => {
      const { filesIn, read } = release();
      const names = captures(filesIn("dist").join("\n"), /^dist\/(?!lcd)(.*)\.min\.js$/gm);
      const modules = Object.fromEntries(names.map((name) => [name, read(`dist/${name}.min.js`)]));
      for (const name of names) {
        const today = functionsOf(start, name);
        assertKept(functionsOf(start, name, modules), (each) => today.includes(each), 5);
      }
    });

    test("has no flag that is gone", async () => {
      const { filesIn, read } = release();
      let help = "";
      for (const name of ["run", "glass", "upload", "playground"])
        help += (await command(ROOT, name, "--help")).stdout;
      const source = filesIn("src/cli").map(read).join("");
      const flags = captures(source, /ption\(\s*"((?:-\w, )?--[\w-]+)/g);
      assertKept(flags, (flag) => RegExp(`^ +${flag} `, "m").test(help), 12);
    });

    test("has no export of the simulator, and no member of its board, that is gone", (start) => {
      const { folder, read } = release();
      const { types } = JSON.parse(read("package.json")).exports["./sim"];
      const entry = read(types.replace(/.*types\/(.*)\.d\.ts/, "src/$1.ts"));
      const exported = captures(entry, /^export \{([^}]*)\}/gm)
        .flatMap((list) => list.split(",").map((name) => name.trim()))
        .filter((name) => name && !name.startsWith("type "));
      assertKept(exported, (name) => name.split(" ").pop() in library, 8);

      const classes = ["src/sim/board.ts", "src/cli/node-board.ts"]
        .filter((path) => existsSync(join(folder, path)))
        .map((path) => /^export class Board[^]*/m.exec(read(path))[0]);
      const board = start();
      const members = captures(classes.join(""), /^ {2}(?:readonly |get |override )*(\w+)[(:=]/gm);
      assertKept(members, (name) => name in board, 15);
    });

    test("has starters, with wiring files and job files, that run and upload", async () => {
      const { folder, filesIn } = release();
      const apps = filesIn("boards", /app\.js$/);
      assert.equal(apps.length, 6);
      for (const app of apps) {
        const wiring = app.replace("app.js", "wiring.json");
        const ran = await command(folder, "run", app, "--wiring", wiring, "--time", "1.5s");
        assert.deepEqual([ran.status, ran.stderr, /│1 +│/.test(ran.stdout)], [0, "", true]);
        const output = join(folderWith(), "out.js");
        const { status, stderr } = await command(folder, "upload", app, "--flash", "-o", output);
        assert.equal(status, 0, stderr);
        assert.match(readFileSync(output, "latin1"), /\.bootcde/);
      }
    });

    test("has a weather example whose files show the same with today's drivers", (start) => {
      const { folder, read } = release();
      const shown = (ourModules) => {
        const wiring = join(folder, "examples/weather/wiring.json");
        const board = start("", { wiring, modules: ourModules });
        board.runFile(join(folder, "examples/weather/app.js")).advance(5000);
        return library.toText(board.displays);
      };
      const today = shown({ lcd: readProjectFile("dist/lcd.min.js") });
      assert.match(today, /High/);
      assert.equal(today, shown({ lcd: read("dist/lcd.min.js") }));
    });
  });
