// The libraries behind the ports are optional, since the simulator needs none of them.

import { createRequire } from "node:module";

/** A port's failure, in words for the user. */
export class PortError extends Error {}

/** Loads one from beside this package, or else from the user's project. */
export function loadLibrary<Library>(path: string, purpose: string, packages: string): Library {
  const require = createRequire(import.meta.url);
  const remedy = `run: npm install --save-dev ${packages}`;
  let file: string;
  try {
    file = require.resolve(path, {
      paths: [...(require.resolve.paths(path) ?? []), process.cwd()],
    });
  } catch {
    throw new PortError(`${purpose} needs a package that is not installed; ${remedy}`);
  }
  try {
    return require(file) as Library;
  } catch (error) {
    const [cause] = (error as Error).message.split("\n");
    throw new PortError(`${purpose} needs a package that does not load (${cause}); ${remedy}`);
  }
}
