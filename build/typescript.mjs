import { readFileSync } from "node:fs";
import { dirname, posix, resolve } from "node:path";
import ts from "typescript";

/**
 * Compiles a project as a whole, which inlining `const enum`s across files needs.
 * @param {string} configPath @param {ts.CompilerOptions} overrides
 * @returns {Map<string, string>} the text of each output file by its path
 */
export function compileProject(configPath, overrides = {}) {
  const json = JSON.parse(readFileSync(configPath, "utf8"));
  const config = ts.parseJsonConfigFileContent(json, ts.sys, resolve(dirname(configPath)));
  const options = {
    ...config.options,
    noEmit: false,
    newLine: ts.NewLineKind.LineFeed,
    ...overrides,
  };
  const program = ts.createProgram(config.fileNames, options);
  /** @type {Map<string, string>} */
  const files = new Map();
  const { diagnostics } = program.emit(undefined, (path, text) => files.set(resolve(path), text));
  const problems = [...ts.getPreEmitDiagnostics(program), ...diagnostics];
  if (problems.length > 0)
    throw new Error(ts.formatDiagnostics(problems, ts.createCompilerHost({})));
  return files;
}

/**
 * Feeds Rollup from the output of `compileProject`.
 * @param {Map<string, string>} files @returns {import("rollup").Plugin}
 */
export function loadCompiled(files) {
  return {
    name: "load-compiled",
    resolveId: (id, importer) =>
      importer && id.startsWith(".")
        ? resolve(dirname(importer), id.replace(/\.js$/, ".ts"))
        : null,
    load: (id) => files.get(id.replace(/\.ts$/, ".js")) ?? null,
  };
}

/**
 * The declaration files that `entry` needs, by their path below `types/`.
 * @param {Map<string, string>} files @param {string} entry without its extension
 * @param {string} root @returns {Record<string, string>}
 */
export function declarationsOf(files, entry, root) {
  /** @type {Record<string, string>} */
  const found = {};
  const pending = new Set([entry]);
  for (const path of pending) {
    const text = files.get(resolve(`${path}.d.ts`)) ?? "";
    found[`types/${posix.relative(root, path)}.d.ts`] = text;
    for (const { fileName } of ts.preProcessFile(text).importedFiles)
      if (fileName.startsWith(".")) pending.add(posix.join(path, "..", fileName.slice(0, -3)));
  }
  return found;
}
