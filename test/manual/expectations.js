// What the samples of `docs/NAME.md` must do stands in `pages/NAME.js`. That file exports
//
// - `samples`: an entry for each block of js, ts or mjs, and each of sh that has `espruino-lcd run` or
//   `glass`. Its key is any piece of text that only this block of the page holds.
// - `borrows`, where the page links to another for a file: { "docs/other.md": ["my-glass.js"] }.
//
// An entry has some of these:
//
//   shows    for an app, what `glassOf` reads on each display in use, by its name
//   after    milliseconds that pass before that, by default 1000
//   check    a function of the board, for whatever else the page promises
//   prints   for commands, a pattern for their output; without it, the page's next block, if of `text`
//   inClone  for commands, that the reader runs them in a clone
//   saveAs   the name under which the page tells its reader to save the block
//   notRun   why the block is not run by itself
//
// A block of mjs is run by Node and must exit with 0, as must commands.

import { existsSync } from "node:fs";

/** Coarse enough that the engines' different letters read alike. */
const TILE = 8;

export const fileFor = (page) =>
  `pages/${page.replace(/^docs\/|\.md$/g, "").replaceAll("/", "-")}.js`;

export function expectationsOf(page) {
  const url = new URL(fileFor(page), import.meta.url);
  return existsSync(url) ? import(url) : {};
}

function tilesOf(pixels) {
  const starts = ({ length }) =>
    Array.from({ length: Math.ceil(length / TILE) }, (_, n) => n * TILE);
  const isLit = (x, y) =>
    pixels.slice(y, y + TILE).some((row) => row.slice(x, x + TILE).includes(true));
  return starts(pixels).map((y) =>
    starts(pixels[0])
      .map((x) => (isLit(x, y) ? "#" : "."))
      .join(""),
  );
}

/** Characters as their text, segments as fields and lit marks, and pixels as rows of 8x8 tiles. */
function glassOf(display) {
  if (display.pixels) return tilesOf(display.pixels);
  if (!display.reading) return display.text;
  const { fields, marks } = display.reading;
  return [
    ...fields.map(({ name, text }) => `${name}=${text.trim()}`),
    ...marks.filter(({ lit }) => lit).map(({ name }) => name),
  ].join(" ");
}

export const shownOn = (board) =>
  Object.fromEntries(board.activeDisplays.map((display) => [display.name, glassOf(display)]));
