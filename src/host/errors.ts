/** A mistake in what the user gave: a wiring, a table, a flag. Its message says all. */
export class InputError extends Error {
  override name = "InputError";
}

/** The app threw, or was stopped. */
export class AppError extends Error {
  override name = "AppError";

  constructor(
    readonly reason: string,
    readonly file?: string,
    readonly line?: number,
  ) {
    super(file === undefined ? reason : `${file}${line ? `:${line}` : ""}: ${reason}`);
  }
}

/** What a native throws into the app, which may catch it. */
export class NativeError extends Error {
  override name = "NativeError";
}
