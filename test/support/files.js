import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist/host/cli.js");

const scratch = mkdtempSync(join(tmpdir(), "espruino-lcd-test-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export const readProjectFile = (path) => readFileSync(join(ROOT, path), "utf8");

/** A file of the outside data that LCD_REFERENCE names. */
export const readReference = (path) => readFileSync(join(process.env.LCD_REFERENCE, path), "utf8");

export const readStockModule = (path) =>
  readFileSync(join(process.env.ESPRUINO_DOCS, path), "utf8");

/** Makes a temporary folder that holds these files. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function cli(cwd, ...args) {
  return spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: "utf8", timeout: 60_000 });
}
