// The browser's storage, which may be forbidden or full.

import { byId } from "./dom.js";

const PREFIX = "espruino-lcd:";
/** What the browser would not take. It lasts as long as the page. */
const unsaved = new Map<string, string | undefined>();

function attempt<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function recall(key: string): string | undefined {
  if (unsaved.has(key)) return unsaved.get(key);
  return attempt((storage) => storage.getItem(PREFIX + key)) ?? undefined;
}

/** Without a value, it forgets the key. */
export function remember(key: string, value?: string): void {
  unsaved.set(key, value);
  attempt((storage) => {
    if (value === undefined) storage.removeItem(PREFIX + key);
    else storage.setItem(PREFIX + key, value);
    unsaved.delete(key);
  });
  byId("unsaved").hidden = unsaved.size === 0;
}

export const isSaved = (key: string): boolean => !unsaved.has(key);

export function storedKeys(): string[] {
  const keys = attempt(Object.keys) ?? [];
  return keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
}
