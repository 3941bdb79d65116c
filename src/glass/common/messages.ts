import { InputError } from "../../host/errors.js";

export function rowError(row: number, cause: string): InputError {
  return new InputError(`row ${row}: ${cause}`);
}

/** For a reading that has another to fall back on. */
export function orMistake<T>(read: () => T): T | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** A user's name in a message. */
export function quoted(name: string): string {
  return JSON.stringify(name.length > 80 ? `${name.slice(0, 77)}...` : name);
}

/** Hears of a guess, or of something that was left out. */
export type Warn = (message: string) => void;

/** Ends a message, so that the rest of its line can be pasted above a table. */
export function addRules(rules: string[]): string {
  const others = rules.slice(0, -1).join(", ");
  return `add the rule${others && `s ${others} and`} ${rules.at(-1)}`;
}
