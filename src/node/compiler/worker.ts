// The entry `dist/host/compiler.js`, and the only one that loads TypeScript and Rollup.

import { dirname, resolve } from "node:path";
import { compileTypeScript } from "../../program/typescript/compile.js";
import type { Files } from "../../program/typescript/project.js";
import { findModule, isFile, isOurs, readSource } from "../files/modules.js";
import type { Answer, Job } from "./protocol.js";

export async function answer({ source, options, folders }: Job): Promise<Answer> {
  const read: string[] = [];
  const files: Files = {
    locate: (path, importer) => [resolve(dirname(importer ?? "."), path)].find(isFile),
    findModule(name) {
      const path = findModule(name, folders);
      return path === undefined || isOurs(path) ? undefined : resolve(path);
    },
    read(path) {
      read.push(path);
      return readSource(path).text;
    },
  };
  try {
    return { compiled: await compileTypeScript(source, options, files), read };
  } catch (error) {
    const { name, message } = error as Error;
    return { failure: { ...(error as object), name, message }, read };
  }
}
