import { importSource } from "../../build/import-source.mjs";

const { trim } = await importSource("trim/index");
export const { bundle } = await importSource("program/bundle");

/** Our modules for an app, by name, and the line on what was kept. `modules` are the app's own. */
export function trimmedFor(app, { modules = {}, keep } = {}) {
  const sources = Object.entries({ app, ...modules }).map(([name, text]) => ({
    file: `${name}.js`,
    text,
  }));
  const { modules: ours, note } = trim(sources, { keep });
  return { texts: Object.fromEntries(ours.map(({ name, text }) => [name, text])), note };
}

export const bundleOf = (app, modules) =>
  bundle(
    app,
    Object.entries(modules).map(([name, text]) => ({ name, text })),
  );

/** The one text that `upload --trim` sends. */
export const trimmedBundle = (app, modules = {}) =>
  bundleOf(app, { ...trimmedFor(app, { modules }).texts, ...modules });
