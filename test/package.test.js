import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { PAGES } from "./manual/page.js";
import { folderWith, readProjectFile, ROOT } from "./support/files.js";
import { describe } from "./support/suite.js";

const { bin, dependencies, optionalDependencies } = JSON.parse(readProjectFile("package.json"));

const sampleOf = (name) =>
  PAGES.find(({ path }) => path === "docs/typescript.md").blocks.find(({ file }) => file === name)
    .code;

const USER_FILES = {
  "app.js": 'require("ST7066U").connectI2C(I2C1).print("installed");',
  "typed.ts": 'import { word } from "./lib/word"; require("ST7066U").connectI2C(I2C1).print(word);',
  "lib/word.ts": 'export const word: string = "compiled";',
  "check.mjs":
    'import { Board } from "espruino-lcd/sim"; console.log(new Board().runFile("app.js").ST7066U.text);',
  "host.mts": `import { Board, toReport } from "espruino-lcd/sim";
    export const text: string = new Board().ST7066U.text;
    // @ts-expect-error A report has a type of its own.
    toReport(new Board()).nothing;`,
  "device.ts": `/// <reference types="espruino-lcd/modules" />
    import type { Options } from "espruino-lcd/ST7066U";
    declare const I2C1: Parameters<typeof import("espruino-lcd").ST7548.connect>[0];
    const options: Options = { cols: 16, rows: 2 };
    require("ST7066U").connectI2C(I2C1, options).show(["a", 1]);
    require("AiP31068").connect(I2C1, { address: "0x3E" }).print(1);
    require("ST7066U-letters").use(require("AiP31068").connect(I2C1, { rom: "A00" })).show("ń");
    // @ts-expect-error It takes a character display.
    require("ST7066U-letters").use(I2C1);
    // @ts-expect-error Its pins are fixed.
    require("ST7066U-mcp23008").connect(I2C1, { backpack: "mjkdz" });
    require("lcd").ST7548.connect(I2C1).drawString("Hello", 0, 0).flip();
    // @ts-expect-error There is no such rate.
    require("AiP16C22").connect(I2C1).blink(3);
    // @ts-expect-error A glass is no display.
    require("my-glass").print(1);`,
  "manual/app.ts": sampleOf("app.ts"),
  "manual/tsconfig.json": sampleOf("tsconfig.json"),
};

// npm hands its own settings down to scripts, and they would point at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/i.test(name),
  ),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, {
    cwd,
    env: { ...env, npm_config_offline: "true" },
    encoding: "utf8",
    stdio: "pipe",
  });

function pack() {
  const folder = folderWith();
  run(ROOT, "npm", "pack", "--ignore-scripts", "--pack-destination", folder);
  return join(folder, readdirSync(folder)[0]);
}

/** A project with the packed files, and links to no packages but those that they declare. */
function unpackedProject() {
  const project = folderWith(USER_FILES);
  const home = join(project, "node_modules/espruino-lcd");
  mkdirSync(home, { recursive: true });
  run(home, "tar", "-xzf", pack(), "--strip-components=1");
  for (const name of Object.keys(dependencies)) {
    const link = join(project, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), link);
  }
  return project;
}

/** Its lock file pins our dependencies, so that npm's cache is enough to install them. */
function installedProject(source) {
  const { packages } = JSON.parse(readProjectFile("package-lock.json"));
  const needed = Object.entries(packages).filter(
    ([path, { dev, peer, devOptional }]) => path && !dev && !peer && !devOptional,
  );
  const lock = { lockfileVersion: 3, packages: { "": {}, ...Object.fromEntries(needed) } };
  const project = folderWith({
    ...USER_FILES,
    "package.json": "{}",
    "package-lock.json": JSON.stringify(lock),
  });
  run(project, "npm", "install", "--no-audit", source);
  return project;
}

function repositoryOfCheckout() {
  const repository = folderWith();
  const files = run(ROOT, "git", ..."ls-files -z --cached --others --exclude-standard".split(" "));
  for (const file of files.split("\0").filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(repository, file));
  for (const step of [
    "init",
    "add .",
    "-c user.name=test -c user.email=test@localhost commit -m Snapshot",
  ])
    run(repository, "git", ...step.split(" "));
  return `git+file://${repository}`;
}

/** `config` is that of a tsconfig.json in this folder. */
function assertTypeChecks(folder, config) {
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    folder,
    {},
    join(folder, "tsconfig.json"),
  );
  // The compiler's own library takes most of the time, and needs no check.
  const program = ts.createProgram(fileNames, { ...options, skipDefaultLibCheck: true });
  const problems = [...errors, ...ts.getPreEmitDiagnostics(program)];
  assert.equal(ts.formatDiagnostics(problems, ts.createCompilerHost(options)), "");
}

const STRICT = { strict: true, module: "nodenext", types: [] };

function assertWorks(project, ...command) {
  const lcd = (...args) => run(project, ...command, ...args);
  assert.match(lcd("run", "app.js"), /│installed/);
  assert.match(lcd("run", "typed.ts"), /│compiled/);
  assert.equal(run(project, process.execPath, "check.mjs").trim(), "installed");

  lcd("upload", "app.js", "--trim", "--keep", "backlight", "-o", "out.js");
  const sent = readFileSync(join(project, "out.js"), "latin1");
  assert.deepEqual([sent.includes("backlight"), sent.includes("createChar")], [true, false]);

  lcd("playground", "-o", "page.html");
  assert.ok(existsSync(join(project, "page.html")));

  assertTypeChecks(join(project, "manual"), JSON.parse(USER_FILES["manual/tsconfig.json"]));
  assertTypeChecks(project, { files: ["device.ts"], compilerOptions: { ...STRICT, lib: ["es5"] } });
}

function assertInstalls(source) {
  const project = installedProject(source);
  assertWorks(project, "npx", "espruino-lcd");
  const typeRoots = [join(ROOT, "node_modules/@types")];
  assertTypeChecks(project, {
    files: ["host.mts"],
    compilerOptions: { ...STRICT, typeRoots, types: ["node"] },
  });
  const installed = readdirSync(join(project, "node_modules"));
  assert.ok(!installed.includes("espruino"));
}

describe("the package", (test) => {
  test("needs no library of a port's", () => {
    const ofPorts = (names) =>
      Object.keys(names).filter((name) => /serialport|noble|dbus/.test(name));
    assert.deepEqual([ofPorts(dependencies), ofPorts(optionalDependencies).length], [[], 3]);
  });

  test("works from the packed files, without the upload tool and the ports' libraries", () =>
    assertWorks(
      unpackedProject(),
      process.execPath,
      `node_modules/espruino-lcd/${bin["espruino-lcd"]}`,
    ));

  test.needs("SLOW_TESTS")("installs from npm pack", () => assertInstalls(pack()));

  test.needs("SLOW_TESTS")("installs from a git URL", () => assertInstalls(repositoryOfCheckout()));
});
