import { join } from "node:path";
import { glassModule, parseGlass } from "../../dist/host/sim.js";
import { folderWith } from "./files.js";

export const SEVEN = ["a", "b", "c", "d", "e", "f", "g"];
export const FOURTEEN = "a b c d e f g1 g2 h i j k l m".split(" ");

/** The names of the digits `first` to `last` of a field, each with these parts. */
export function digits(field, first, last, parts = SEVEN) {
  return Array.from({ length: last - first + 1 }, (_, n) =>
    parts.map((part) => `${field}${first + n}${part}`),
  ).flat();
}

/** A table that deals the names out over the cells, `stride` cells apart. */
export function tableOf(names, { coms = 4, stride = 1 } = {}) {
  const rows = Array.from({ length: 44 }, (_, seg) => [seg, ...Array(coms).fill("")]);
  names.forEach((name, n) => {
    const cell = (n * stride) % (44 * coms);
    rows[Math.floor(cell / coms)][1 + (cell % coms)] = `"${name.replaceAll('"', '""')}"`;
  });
  return [["SEG", ...Array.from({ length: coms }, (_, com) => `COM${com}`)], ...rows].join("\n");
}

export const TABLES = {
  four: tableOf(digits("", 1, 4, [...SEVEN, "dp"])),
  clock: tableOf([...digits("", 1, 4), "2col", "2col", "3dp"]),
  meter: tableOf(["0bc", "minus", ...digits("", 1, 3), "1dp", "2dp"], { stride: 7 }),
  fixedPoint: tableOf([...digits("", 1, 4), "2dp"], { coms: 3, stride: 25 }),
  starburst: tableOf(digits("", 1, 6, [...FOURTEEN, "dp"])),
  panel: tableOf([
    ...digits("A", 1, 3, [...SEVEN, "dp"]),
    ...digits("B", 1, 3).reverse(),
    ...["Aminus", "bat1", "bat2", "bat3", "mH2O", "kgfcm2", "on", "C/F", "F", "frame", "frame"],
  ]),
};

/** Board options for a glass, which the app can require as "glass". */
export function withGlass(table, display = {}) {
  const glass = join(folderWith({ "glass.csv": table }), "glass.csv");
  return {
    wiring: { displays: [{ controller: "AiP16C22", glass, ...display }] },
    modules: { glass: glassModule(parseGlass(table)) },
  };
}

export const CONNECT = 'var lcd = require("AiP16C22").connect(I2C1, { glass: require("glass") });';
