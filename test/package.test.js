import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { folderWith, readProjectFile, ROOT } from "./support/files.js";
import { describe } from "./support/suite.js";

const USER_FILES = {
  "app.js": 'require("ST7066U").connectI2C(I2C1).print("installed");',
  "check.mjs":
    'import { Board } from "espruino-lcd/sim"; console.log(new Board().runFile("app.js").ST7066U.text);',
  "host.mts":
    'import { Board } from "espruino-lcd/sim"; export const text: string = new Board().ST7066U.text;',
  "device.ts": `/// <reference types="espruino-lcd/modules" />
    import type { Options } from "espruino-lcd/ST7066U";
    declare const I2C1: Parameters<typeof import("espruino-lcd").ST7548.connect>[0];
    const options: Options = { cols: 16, rows: 2 };
    require("ST7066U").connectI2C(I2C1, options).show(["a", 1]);
    require("lcd").ST7548.connect(I2C1).drawString("Hello", 0, 0).flip();
    // @ts-expect-error There is no such rate.
    require("AiP16C22").connect(I2C1).blink(3);`,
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

/** A project whose lock file pins our dependencies, so that npm's cache is enough to install them. */
function userProject() {
  const { packages } = JSON.parse(readProjectFile("package-lock.json"));
  const needed = Object.entries(packages).filter(
    ([path, { dev, peer, devOptional }]) => path && !dev && !peer && !devOptional,
  );
  const lock = { lockfileVersion: 3, packages: { "": {}, ...Object.fromEntries(needed) } };
  return folderWith({
    ...USER_FILES,
    "package.json": "{}",
    "package-lock.json": JSON.stringify(lock),
  });
}

function assertWorksWhenInstalled(source) {
  const project = userProject();
  run(project, "npm", "install", "--no-audit", source);
  assert.match(run(project, "npx", "espruino-lcd", "run", "app.js"), /│installed/);
  assert.equal(run(project, process.execPath, "check.mjs").trim(), "installed");
  run(project, "npx", "espruino-lcd", "playground", "-o", "page.html");
  assert.ok(existsSync(join(project, "page.html")));
  const tsc = [
    join(ROOT, "node_modules/typescript/bin/tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
  ];
  run(project, process.execPath, ...tsc, "--lib", "es5", "device.ts");
  run(
    project,
    process.execPath,
    ...tsc,
    "--typeRoots",
    join(ROOT, "node_modules/@types"),
    "--types",
    "node",
    "host.mts",
  );
  assert.deepEqual(
    readdirSync(join(project, "node_modules")).filter((name) =>
      /^espruino$|serialport|noble/.test(name),
    ),
    [],
  );
}

describe("the package", (test) => {
  test("works from npm pack, without the upload tool", () => {
    const folder = folderWith();
    run(ROOT, "npm", "pack", "--ignore-scripts", "--pack-destination", folder);
    assertWorksWhenInstalled(join(folder, readdirSync(folder)[0]));
  });

  test("works from a git URL", () => {
    const repository = folderWith();
    const files = run(
      ROOT,
      "git",
      "ls-files",
      "-z",
      "--cached",
      "--others",
      "--exclude-standard",
    ).split("\0");
    for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
      cpSync(join(ROOT, file), join(repository, file));
    run(repository, "git", "init");
    run(repository, "git", "add", ".");
    run(
      repository,
      "git",
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@localhost",
      "commit",
      "-m",
      "Snapshot",
    );
    assertWorksWhenInstalled(`git+file://${repository}`);
  });
});
