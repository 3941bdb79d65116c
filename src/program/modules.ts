import { InputError } from "../host/errors.js";
import { BOARDS, FIRMWARE_MODULES, type BoardFacts } from "../memory/boards.js";
import type { Module, Source } from "../host/source.js";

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

/** Gives a module as it was written, or nothing where there is none. */
export type Finder = (name: string) => FoundModule | undefined | Promise<FoundModule | undefined>;

const isUrl = (place: string): boolean => /^https?:\/\//.test(place);

export class MissingModules extends InputError {
  constructor(readonly names: string[]) {
    const [subject, them, their] =
      names.length > 1 ? ["Modules", "them", "their"] : ["Module", "it", "its"];
    super(
      `${subject} ${names.join(", ")} not found, so nothing was sent; put ${them} beside the app, ` +
        `or name ${their} place, as in --modules https://www.espruino.com/modules`,
    );
  }
}

/** Whether the board has this module of its own. Where the board is not known, any may count. */
export function mayBeBuiltIn(name: string, board?: BoardFacts): boolean {
  const boards: BoardFacts[] = board ? [board] : Object.values(BOARDS);
  return (
    FIRMWARE_MODULES.includes(name) ||
    boards.some(({ extraModules }) => extraModules.includes(name))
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
  return async (name) => {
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
  };
}
