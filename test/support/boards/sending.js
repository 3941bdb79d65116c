// Uploads through src/upload, with no files and no command.

import fc from "fast-check";
import { scaled } from "../checks.js";
import { importSource } from "../../../build/import-source.mjs";
import { PacedLink } from "./paced-link.js";
import { StandInBoard } from "./stand-in-board.js";
import { VirtualClock } from "./virtual-clock.js";

export const { answers, asConsole, upload } = await importSource("upload/index");

const asModules = (texts) =>
  Object.entries(texts).map(([name, text]) => ({ name, text, file: `${name}.js` }));

/** A `Program`. The modules are texts by name. */
export function programOf(text, { bundled = {}, stored = {} } = {}) {
  const app = { file: "app.js", text };
  return { app, bundled: asModules(bundled), stored: asModules(stored), asWritten: [app] };
}

/**
 * Sends an app over a new `PacedLink`, whose options are `link`. The other options are those of
 * `upload` and `programOf`. Gives the `error`, if any, the `link`, the `milliseconds` that it took,
 * and what the listeners heard: `notes`, `printed` and `progress`.
 */
export async function send(board, app, { link: line, ...options } = {}) {
  const { clock } = board;
  const [link, start] = [new PacedLink(board, line), clock.now()];
  const heard = { notes: [], printed: [], progress: [] };
  const listeners = {
    tell: (line) => heard.notes.push(line),
    warn: (line) => heard.notes.push(line),
    print: (line) => heard.printed.push(line),
    progress: (...counts) => heard.progress.push(counts),
  };
  const timing = clock.run ? { clock } : {};
  const done = upload(
    programOf(app, options),
    { ...timing, ...options },
    async () => link,
    listeners,
  );
  const error = await (clock.run?.(done) ?? done).catch((error) => error);
  return { ...heard, error, link, milliseconds: clock.now() - start };
}

/** A stand-in board in virtual time. */
export const standIn = (options) => new StandInBoard({ clock: new VirtualClock(), ...options });

/** A seeded property test with an asynchronous body. */
export const forAll = (runs, ...property) =>
  fc.assert(fc.asyncProperty(...property), {
    seed: 7066,
    numRuns: scaled(runs),
    endOnFailure: true,
    includeErrorInReport: true,
  });
