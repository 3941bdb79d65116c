import { InputError } from "../host/errors.js";
import { BOARDS, FIRMWARE_MODULES, type BoardFacts } from "../memory/boards.js";
import type { Module, Source } from "../host/source.js";
import { requiredNames } from "../host/requires.js";

const FETCH_MILLISECONDS = 20_000;

export interface FoundModule extends Module, Source {
  /** One of this package's, and not a user's copy under the same name. */
  ours: boolean;
}

/** Where modules may be. */
export interface Shelves {
  /** Folders and URLs, in the order of the search. */
  places: string[];
  read(name: string, folder: string): FoundModule | undefined;
  /** The text of a file that was fetched. */
  decode(bytes: Uint8Array): string;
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

async function download(
  name: string,
  url: string,
  decode: Shelves["decode"],
): Promise<FoundModule | undefined> {
  // A file's page on GitHub is not the file.
  const file = url.replace(
    /^https?:\/\/github\.com\/([^/]+\/[^/]+)\/blob\//,
    "https://raw.githubusercontent.com/$1/",
  );
  try {
    const response = await fetch(file, { signal: AbortSignal.timeout(FETCH_MILLISECONDS) });
    const bytes = new Uint8Array(await response.arrayBuffer());
    if (response.status >= 500) throw new Error(`the server answered ${response.status}`);
    return response.ok ? { name, file, text: decode(bytes), ours: false } : undefined;
  } catch (error) {
    const { message } = ((error as Error).cause ?? error) as Error;
    throw new InputError(`${url}: ${message}, so nothing was sent`);
  }
}

export function moduleFinder({ places, read, decode }: Shelves, board?: BoardFacts): Finder {
  const onBoard = [...FIRMWARE_MODULES, ...(board?.extraModules ?? [])];
  const perhapsOnBoard = board ? [] : Object.values(BOARDS).flatMap((each) => each.extraModules);

  async function search(name: string): Promise<FoundModule | undefined> {
    if (isUrl(name)) return download(name, name, decode);
    for (const place of places) {
      if (isUrl(place) && onBoard.includes(name)) continue;
      const stem = `${place.replace(/\/$/, "")}/${name}`;
      const found = isUrl(place)
        ? ((await download(name, `${stem}.min.js`, decode)) ??
          (await download(name, `${stem}.js`, decode)))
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
