import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { createContext, runInContext } from "node:vm";
import { buildSync } from "esbuild";
import { importSource } from "../build/import-source.mjs";
import { readProjectFile, ROOT } from "./support/files.js";
import { describe } from "./support/suite.js";

const FILES = readdirSync(`${ROOT}src`, { recursive: true }).filter((name) => name.endsWith(".ts"));

/** Each import of the source, types included, as a path below `src` or a package's name. */
const IMPORTS = FILES.flatMap((file) =>
  [...readProjectFile(`src/${file}`).matchAll(/(?:^import |\bfrom |\bimport\()"([^"]+)"/gm)].map(
    ([, name]) => {
      const local = name.startsWith(".");
      return { file, local, target: local ? posix.join(file, "..", name) : name };
    },
  ),
);

const NODE_ONLY = ["commander", "iconv-lite", "pngjs"];

const topOf = (path) => path.split("/")[0];
/** The stand-ins are one bundle of their own. */
const folderOf = (path) => posix.dirname(path).replace(/(?<=stand-ins)\/.*/, "");
const show = (imports) => imports.map(({ file, target }) => `${file} imports ${target}`);

/** A worker as the page would write it: the app shares its global scope with the board. */
const WORKER = `
  import { Board } from "./src/sim/board.ts";
  import { ScriptEngine } from "./src/sim/engines/script-engine.ts";
  import { toPicture } from "./src/sim/pictures/picture.ts";
  const run = (code, file) => (0, eval)(code + "\\n//# sourceURL=" + file);
  let standIns, quirks = true;
  const withQuirks = (on, work) => {
    const before = quirks;
    standIns.setQuirks((quirks = on));
    try { return work(); } finally { standIns.setQuirks((quirks = before)); }
  };
  const realm = {
    bundle: (name) => texts[name],
    run,
    compileModule(code, file) {
      const body = run("(function (exports, module) {" + code + "\\n})", file);
      return (exports, module) => body.call(exports, exports, module, (standIns ??= exports));
    },
    turn: (work) => withQuirks(true, work),
    aside: (work) => withQuirks(false, work),
  };
  const board = new Board({
    createEngine(host) {
      const aside = (name) => (argument) => realm.aside(() => host[name](argument));
      const engine = new ScriptEngine({ ...host, request: aside("request"), findModule: aside("findModule") }, realm);
      standIns.setQuirks((quirks = false));
      return engine;
    },
    findModule: (name) => ({ file: name, text: texts[name], ours: true }),
  });
  board.run('var lcd = require("ST7066U").connectI2C(I2C1, { rom: "0B" }); setTimeout(lcd.print, 9, "5 Ω");');
  board.run('require("ST7066U").connect(D1, D2, D3, D4, D5, D6, { col: 8 }).print("pins");');
  board.advance(10);
  try { board.run("\\nlcd.setCursor(0, 9);"); } catch (error) { result.line = error.line; }
  const { width, height, data } = toPicture(board.activeDisplays);
  Object.assign(result, { text: board.activeDisplays.map(({ text }) => text).join(""), warnings: board.warnings.length, bytesPerPixel: data.length / width / height });`;

describe("the layout", (test) => {
  test("has no two folders that import each other, directly or by way of others", () => {
    const needs = new Map();
    for (const { file, target } of IMPORTS.filter(({ local }) => local)) {
      const within = topOf(file) === topOf(target);
      const [from, to] = [file, target].map(within ? folderOf : topOf);
      if (from !== to) needs.set(from, [...(needs.get(from) ?? []), to]);
    }
    const circular = [...needs.keys()].filter((folder) => {
      const reached = new Set(needs.get(folder));
      for (const each of reached) needs.get(each)?.forEach((next) => reached.add(next));
      return reached.has(folder);
    });
    assert.deepEqual(circular, []);
  });

  test("keeps the drivers and the simulator apart", () => {
    const crossing = IMPORTS.filter(({ file, target }) =>
      topOf(file) === "device"
        ? topOf(target) !== "device"
        : topOf(file) === "sim" && topOf(target) === "device",
    );
    assert.deepEqual(show(crossing), []);
  });

  test("lists each module of src/device, and follows each of its connections", async () => {
    const { MODULES } = await importSource("trim/facts/modules");
    const { CHIPS } = await importSource("sim/chips/index");
    const folders = FILES.flatMap((file) => /^device\/([^/]+)\/index\.ts$/.exec(file)?.[1] ?? []);
    assert.deepEqual(Object.keys(MODULES).sort(), folders.sort());
    const drivers = CHIPS.flatMap((chip) => chip.drivers);
    for (const [name, { connectors = {} }] of Object.entries(MODULES)) {
      const followed = drivers.find(({ module }) => module === name)?.functions ?? {};
      const unknown = Object.keys(connectors).filter((connector) => !followed[connector]);
      assert.deepEqual(unknown, [], `src/sim/chips does not follow these of ${name}`);
    }
  });

  test("leaves Node to src/node and src/cli", () => {
    const isPortable = (file) => !["node", "cli"].includes(topOf(file));
    const isNodes = ({ target, local }) =>
      local ? topOf(target) === "node" : isBuiltin(target) || NODE_ONLY.includes(target);
    assert.deepEqual(show(IMPORTS.filter(({ file }) => isPortable(file)).filter(isNodes)), []);
    const usesNode = (file) =>
      /\bBuffer\.|\bprocess\.(std|exit|argv|cwd)/.test(readProjectFile(`src/${file}`));
    assert.deepEqual(FILES.filter(isPortable).filter(usesNode), []);
  });

  test("has nothing that imports the command or the page", () => {
    const importsAnEnd = ({ file, target, local }) =>
      local && ["cli", "playground"].includes(topOf(target)) && topOf(file) !== topOf(target);
    assert.deepEqual(show(IMPORTS.filter(importsAnEnd)), []);
  });

  test("has no folder of more than fifteen files", () => {
    const folders = FILES.map((file) => posix.dirname(file));
    const isCrowded = (folder) => folders.filter((each) => each === folder).length > 15;
    assert.deepEqual([...new Set(folders)].filter(isCrowded), []);
  });

  test("has a folder of tests for each of the source", () => {
    const foldersOf = (path) =>
      readdirSync(ROOT + path, { withFileTypes: true })
        .filter((entry) => entry.isDirectory())
        .map(({ name }) => name);
    const extra = ["bench", "manual", "support"];
    assert.deepEqual(
      foldersOf("test").filter((name) => !extra.includes(name)),
      foldersOf("src"),
    );
  });

  test("lets the board run where there is nothing but JavaScript", () => {
    const [{ text }] = buildSync({
      stdin: { contents: WORKER, resolveDir: ROOT },
      bundle: true,
      write: false,
      platform: "browser",
    }).outputFiles;
    const texts = {
      "stand-ins": readProjectFile("dist/host/stand-ins.js"),
      guest: readProjectFile("dist/host/guest.js"),
      ST7066U: readProjectFile("dist/ST7066U.min.js"),
    };
    const result = {};
    runInContext(text, createContext({ texts, result }));
    assert.deepEqual(result, { line: 2, text: "5 Ω\npins\n", warnings: 2, bytesPerPixel: 4 });
  });
});
