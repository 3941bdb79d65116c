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

/** Keeps a setting between visits, and alike in each of the fields that show it. */
export function keepSetting(
  key: string,
  fields: (HTMLInputElement | HTMLSelectElement)[],
  onChange?: () => void,
): void {
  const show = (value: string): void => {
    for (const field of fields)
      if (!("options" in field) || [...field.options].some((option) => option.value === value))
        field.value = value;
  };
  show(recall(key) ?? fields[0].value);
  for (const field of fields)
    field.addEventListener("change", () => {
      remember(key, field.value);
      show(field.value);
      onChange?.();
    });
}

export const isSaved = (key: string): boolean => !unsaved.has(key);

export function storedKeys(): string[] {
  const keys = attempt(Object.keys) ?? [];
  return keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
}
