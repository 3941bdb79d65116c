import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { decodeText } from "../host/decode.js";
import { packagePath, readInputFile } from "./files.js";

export interface Source {
  file: string;
  text: string;
}

export function readSource(file: string): Source {
  return { file, text: decodeText(readInputFile(file)).text };
}

/** Where `require` looks, both in the simulator and in an upload. Sibling apps share `../modules`. */
export function moduleFolders(appFile: string | undefined, extra: string[] = []): string[] {
  const near = appFile === undefined ? [] : [".", "modules", "../modules"];
  return [
    ...near.map((folder) => resolve(dirname(appFile!), folder)),
    packagePath("dist"),
    ...extra,
  ];
}

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

/** A URL is never fetched: it stands for the local module of the same file name. */
export function findModule(name: string, folders: string[]): string | undefined {
  const stem = name.replace(/^https?:\/\/.*\//, "").replace(/(\.min)?\.js$/, "");
  if (/[/\\\0]/.test(stem)) return undefined;
  return folders
    .flatMap((folder) => [`${stem}.min.js`, `${stem}.js`].map((file) => join(folder, file)))
    .find(isFile);
}
