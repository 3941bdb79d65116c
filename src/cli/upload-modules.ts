import { basename } from "node:path";
import { decodeText } from "../host/decode.js";
import { InputError } from "../host/errors.js";
import { BOARDS, FIRMWARE_MODULES, type BoardFacts } from "../trim/boards.js";
import type { Module } from "../trim/bundle.js";
import { requiredNames } from "../trim/requires.js";
import { findModuleFiles, isOurs, moduleFolders, readSource, type Source } from "./modules.js";
import { complain } from "./output.js";

const FETCH_MILLISECONDS = 20_000;

export interface FoundModule extends Module, Source {
  /** One of this package's, and not a user's copy under the same name. */
  ours: boolean;
}

/** Gives nothing for a module that the board has of its own. */
export type Finder = (name: string) => FoundModule | undefined | Promise<FoundModule | undefined>;

const isUrl = (place: string): boolean => /^https?:\/\//.test(place);

export function notFound(name: string): InputError {
  return new InputError(
    `Module ${name} not found, so nothing was sent; put it beside the app, or name its place, ` +
      "as in --modules https://www.espruino.com/modules",
  );
}

async function download(name: string, url: string): Promise<FoundModule | undefined> {
  // A file's page on GitHub is not the file.
  const file = url.replace(
    /^https?:\/\/github\.com\/([^/]+\/[^/]+)\/blob\//,
    "https://raw.githubusercontent.com/$1/",
  );
  try {
    const response = await fetch(file, { signal: AbortSignal.timeout(FETCH_MILLISECONDS) });
    const bytes = Buffer.from(await response.arrayBuffer());
    if (response.status >= 500) throw new Error(`the server answered ${response.status}`);
    return response.ok ? { name, file, text: decodeText(bytes).text, ours: false } : undefined;
  } catch (error) {
    const { message } = ((error as Error).cause ?? error) as Error;
    throw new InputError(`${url}: ${message}, so nothing was sent`);
  }
}

/** Looks in the app's folders, among our modules, and then in `places`, which may be URLs. */
export function moduleFinder(app: string, places: string[], board?: BoardFacts): Finder {
  const folders = moduleFolders(app, places);
  const onBoard = [...FIRMWARE_MODULES, ...(board?.extraModules ?? [])];
  const perhapsOnBoard = board ? [] : Object.values(BOARDS).flatMap((each) => each.extraModules);

  function read(name: string, folder: string): FoundModule | undefined {
    const [path, ...older] = findModuleFiles(name, Object.assign([folder], { appFile: app }));
    const stale = older.find((other) => other.endsWith(".min.js"));
    if (stale) complain(`${path} is used, since ${basename(stale)} is older`);
    return path ? { name, ...readSource(path), ours: isOurs(path) } : undefined;
  }

  async function search(name: string): Promise<FoundModule | undefined> {
    if (isUrl(name)) return download(name, name);
    for (const place of folders) {
      if (isUrl(place) && onBoard.includes(name)) continue;
      const stem = `${place.replace(/\/$/, "")}/${name}`;
      const found = isUrl(place)
        ? ((await download(name, `${stem}.min.js`)) ?? (await download(name, `${stem}.js`)))
        : read(name, place);
      if (found) return found;
    }
    return undefined;
  }

  return async (name) => {
    const found = await search(name);
    if (!found && ![...onBoard, ...perhapsOnBoard].includes(name)) throw notFound(name);
    return found;
  };
}

/** The modules with these names, and all that those require. */
export async function collectModules(names: string[], find: Finder): Promise<FoundModule[]> {
  const modules: FoundModule[] = [];
  const wanted = new Set(names);
  for (const name of wanted) {
    const module = await find(name);
    if (!module) continue;
    modules.push(module);
    for (const next of requiredNames(module.text, module.file)) wanted.add(next);
  }
  return modules;
}
