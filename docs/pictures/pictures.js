import { fileURLToPath } from "node:url";
import { blocksOf } from "../../build/playground-contents.mjs";
import { Board, toPNG } from "../../dist/host/sim.js";
import { letterSheet } from "./letters.js";

/** @param {string} path */
const example = (path) => fileURLToPath(new URL(`../../examples/${path}`, import.meta.url));

/**
 * @param {string} app @param {import("../../dist/host/sim.js").BoardOptions["wiring"]} wiring
 * @param {number} milliseconds
 */
function draw(app, wiring, milliseconds = 0) {
  return toPNG(new Board({ wiring }).runFile(example(app)).advance(milliseconds).displays);
}

/** @param {object} glass how it is bonded */
const testCard = (glass) => () =>
  draw("st7548-bring-up.js", { displays: [{ controller: "ST7548", rst: "D30", ...glass }] });

/** The sample of the page on widgets that holds this text. @param {string} key */
const widget =
  (key, milliseconds = 0) =>
  () => {
    const page = fileURLToPath(new URL("../widgets.md", import.meta.url));
    const sample = blocksOf(page, "js").find((code) => code.includes(key)) ?? "";
    return toPNG(new Board().run(sample).advance(milliseconds).activeDisplays);
  };

/** What draws each picture of the manual, by its name. */
export const PICTURES = {
  weather: () => draw("weather/app.js", example("weather/wiring.json"), 90_000),
  "card-right": testCard({}),
  "card-offset": testCard({ offset: 3 }),
  "card-mirror-x": testCard({ mirrorX: false }),
  "card-mirror-y": testCard({ mirrorY: true }),
  "card-msb": testCard({ msb: true }),
  rom: () => draw("st7066u-rom.js", { displays: [{ controller: "ST7066U" }] }),
  letters: letterSheet,
  "widget-fit": widget('"Greenhouse"'),
  "widget-marquee": widget("lcd.marquee(", 7000),
  "widget-bar": widget("lcd.bar("),
  "widget-big": widget('lcd.big("21.5'),
  "widget-big-4": widget('lcd.big("09:47'),
  "widget-menu": widget("ST7066U-menu"),
};
