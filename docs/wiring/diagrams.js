// What each wiring diagram shows. The pins are read from the Puck.js's starter and from the manual's
// sample, so a diagram cannot disagree with the code beside it.

import { readFileSync } from "node:fs";
import { drawDiagram } from "./draw.js";

/** @param {string} path */
const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

/** The groups of a pattern in a file. @param {string} path @param {RegExp} pattern */
function find(path, pattern) {
  const match = pattern.exec(read(path));
  if (!match) throw new Error(`${path} has nothing like ${pattern}`);
  return match.slice(1);
}

const STARTER = "boards/puckjs";
const [board, supply] = find(`${STARTER}/README.md`, /^# (.*)[^]*\| VDD, GND \| (\S+),/);
const [scl, sda, rst] = find(
  `${STARTER}/app.js`,
  /scl: (\w+), sda: (\w+)[^]*connect\(\w+, (\w+)\)/,
);
const parallel = find("docs/st7066u.md", /\.connect\(((?:D\d+, ){6})/)[0].split(", ");

/** @param {string} to @returns {import("./draw.js").Wire} */
const power = (to) => ({ kind: "power", from: supply, to });
/** @param {string} to @returns {import("./draw.js").Wire} */
const ground = (to) => ({ kind: "ground", from: "GND", to });
/** @param {string} [pullUp] @returns {import("./draw.js").Wire[]} */
const bus = (pullUp) => [
  { kind: "clock", from: scl, to: "SCL", pullUp },
  { kind: "data", from: sda, to: "SDA", pullUp },
];

/** @type {Record<string, Omit<import("./draw.js").Diagram, "board">>} */
const SHOWN = {
  backpack: {
    display: "16x2 + backpack",
    voltage: "the 3.3 V version",
    wires: [power("VCC"), ...bus(), ground("GND")],
    notes: ["The backpack has its own pull-up resistors, and a trimmer for the contrast."],
  },
  "backpack-5v": {
    display: "16x2 + backpack",
    voltage: "5 V",
    shifter: "two-way, for I2C",
    wires: [power("VCC"), ...bus(), ground("GND")],
    notes: [
      "The backpack pulls SCL and SDA up to 5 V. The level shifter keeps that from the board.",
    ],
  },
  pins: {
    display: "16x2 on pins",
    voltage: "5 V",
    shifter: "six channels",
    wires: [
      power("VDD"),
      ...["RS", "E", "D4", "D5", "D6", "D7"].map((to, index) => ({
        kind: /** @type {"clock" | "data"} */ (index < 2 ? "clock" : "data"),
        from: parallel[index],
        to,
      })),
      ground("VSS, R/W"),
    ],
    notes: [
      "V0 goes to the middle pin of a 10 kΩ trimmer, whose ends go to VDD and VSS.",
      "A and K are the backlight. See the display's datasheet for the resistor that it needs.",
      "The 3.3 V version of the display needs no level shifter and no 5 V: wire it straight.",
    ],
  },
  st7548: {
    display: "ST7548",
    voltage: "2.8 to 3.3 V",
    wires: [power("VDD"), ...bus("10 kΩ"), { kind: "reset", from: rst, to: "RES" }, ground("GND")],
    notes: ["No pin of this display may meet 5 V."],
  },
  aip16c22: {
    display: "AiP16C22",
    voltage: "2.4 to 5.5 V",
    wires: [power("VDD"), ...bus("4.7 kΩ"), ground("VSS")],
    notes: [
      "COM0 to COM3 and the SEG pins go to the glass.",
      "A chip that runs on 5 V needs a two-way level shifter in SCL and SDA.",
    ],
  },
};

/** The SVG of each diagram, by its name. */
export const DIAGRAMS = Object.fromEntries(
  Object.entries(SHOWN).map(([name, shown]) => [name, drawDiagram({ board, ...shown })]),
);
