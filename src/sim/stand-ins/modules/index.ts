import { withSharedExports } from "../../../host/module-scope.js";
import { heatshrink } from "./heatshrink.js";
import { Storage } from "./storage.js";

type Require = (name: string) => unknown;

const modules = new Map<string, unknown>(Object.entries({ Storage, heatshrink }));

/** As on a board, a file in Storage is a module too. */
function loadStored(name: string): void {
  const source = Storage.read(name);
  if (source === undefined) return;
  const module = { exports: {} };
  const body = new Function("exports", "module", withSharedExports(source));
  body.call(module.exports, module.exports, module);
  modules.set(name, module.exports);
}

/** A module of the user's goes first, so that a test can bring a `Storage` of its own. */
function withFirmwareModules(load: Require): Require {
  return function (name) {
    try {
      return load(name);
    } catch (error) {
      if (!String(error).startsWith(`Error: Module ${name} not found`)) throw error;
      if (!modules.has(name)) loadStored(name);
      if (!modules.has(name)) throw error;
      return modules.get(name);
    }
  };
}

/** Adds the firmware's modules to the `require` that the guest sets next. */
export function installModules(globals: Record<string, unknown>): void {
  Object.defineProperty(globals, "require", {
    configurable: true,
    set(load: Require) {
      const value = withFirmwareModules(load);
      Object.defineProperty(globals, "require", { value, writable: true, configurable: true });
    },
  });
}
