import { statSync, type BigIntStats } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { decodeText } from "./decode.js";
import type { Source } from "../../host/source.js";
import { packagePath, readInputFile } from "./read.js";

export type { Source };

/** The places to look in. They remember the app, which must not be taken for a module. */
export type ModuleFolders = string[] & { appFile?: string };

const EXTENSIONS = [".min.js", ".js", ".ts"];

export function readSource(file: string): Source {
  return { file, text: decodeText(readInputFile(file)).text };
}

/** Where `require` looks, both in the simulator and in an upload. Sibling apps share `../modules`. */
export function moduleFolders(appFile: string | undefined, extra: string[] = []): ModuleFolders {
  const near = appFile === undefined ? [] : [".", "modules", "../modules"];
  const folders = near.map((folder) => resolve(dirname(appFile!), folder));
  return Object.assign([...folders, packagePath("dist"), ...extra], { appFile });
}

function statsOf(path: string): BigIntStats | undefined {
  try {
    // On Windows an inode's number is too large for a float to tell it from the next.
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statsOf(path) !== undefined;

/** Whether this is one of the package's own modules, and not a user's copy of it. */
export const isOurs = (path: string): boolean => resolve(dirname(path)) === packagePath("dist");

/** The forms of a module in the first folder that has it: the one to use, then those passed over. */
export function findModuleFiles(name: string, folders: ModuleFolders): string[] {
  const stem = name.replace(/^https?:\/\/.*\//, "").replace(/(\.min)?\.js$/, "");
  if (/[/\\\0]/.test(stem)) return [];
  const app = folders.appFile === undefined ? undefined : statsOf(folders.appFile);
  for (const folder of folders) {
    const found = EXTENSIONS.flatMap((extension) => {
      const path = join(folder, stem + extension);
      const stats = statsOf(path);
      return stats ? [{ path, stats }] : [];
    });
    const isApp = found.some(({ stats }) => stats.ino === app?.ino && stats.dev === app.dev);
    if (found.length === 0 || isApp) continue;
    // Ours are built together, so their times tell nothing.
    if (isOurs(found[0].path)) return [found[0].path];
    return found.sort((a, b) => Number(b.stats.mtimeNs - a.stats.mtimeNs)).map(({ path }) => path);
  }
  return [];
}

/**
 * Of `name.min.js`, `name.js` and `name.ts` in one folder, the newest counts.
 * A URL is never fetched: it stands for the local module of the same file name.
 */
export function findModule(name: string, folders: ModuleFolders): string | undefined {
  return findModuleFiles(name, folders)[0];
}
