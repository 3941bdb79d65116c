import assert from "node:assert/strict";
import { importSource } from "../build/import-source.mjs";
import { DIAGRAMS } from "../docs/wiring/diagrams.js";
import { darkPixels, only } from "./support/displays.js";
import { readProjectFile, ROOT } from "./support/files.js";
import { describe } from "./support/suite.js";

const { BOARDS } = await importSource("memory/boards");

describe("the example apps", (test) => {
  test.both("the weather station fills all three displays", (start) => {
    const temperature = (seconds) => (seconds < 5 ? 4 : -2.5);
    const board = start("", { wiring: `${ROOT}examples/weather/wiring.json`, temperature });
    board.runFile(`${ROOT}examples/weather/app.js`).advance(7000);
    assert.equal(board.ST7066U.text, "Low  -2.5°C\nHigh 4°C");
    assert.deepEqual([board.AiP16C22.text("T"), board.AiP16C22.text("B")], ["-2.5", "100"]);
    assert.deepEqual(board.AiP16C22.lit.slice(-4), ["celsius", "falling", "frost", "percent"]);
    // The chart runs from -3 to 5 degrees, between rows 62 and 16.
    assert.deepEqual(
      [
        [12, 21],
        [18, 59],
        [18, 21],
        [97, 0],
      ].map(([x, y]) => board.ST7548.pixel(x, y)),
      [true, true, false, true],
    );
  });

  test.both("the bring-up app finds any address, or says that none answers", (start) => {
    const app = `${ROOT}examples/st7548-bring-up.js`;
    const board = start("", only({ controller: "ST7548", address: 0x3e, rst: "D30" })).runFile(app);
    assert.deepEqual(
      [board.console, board.ST7548.pixel(0, 5), board.ST7548.pixel(97, 63)],
      [["The display answers at 0x3E"], true, true],
    );
    assert.throws(() => start("", { wiring: { displays: [] } }).runFile(app), /No ST7548 answers/);
  });

  test.both("the ROM app shows one degree sign, under the ROM's name", (start) => {
    for (const rom of ["0B", "A00", "A02"]) {
      const [names, signs] = start("", only({ controller: "ST7066U", rom })).runFile(
        `${ROOT}examples/st7066u-rom.js`,
      ).ST7066U.lines;
      assert.deepEqual(
        [signs.indexOf("°"), signs.lastIndexOf("°")],
        [names.indexOf(rom), names.indexOf(rom)],
      );
    }
  });

  test.both("the cell walker lights one cell at a time and names it", (start) => {
    const board = start()
      .runFile(`${ROOT}examples/aip16c22-cells.js`)
      .advance(5 * 3000 + 100);
    const litCells = () =>
      [...board.AiP16C22.ram].flatMap((byte, at) =>
        [...Array(8).keys()].filter((n) => (byte >> n) & 1).map((n) => 8 * at + n),
      );
    assert.deepEqual([board.console.at(-1), litCells()], ["SEG1 COM1 (cell 5)", [5]]);
    board.run("hold(43, 3)").advance(10_000);
    assert.deepEqual(litCells(), [175]);
    board.run("walk()").advance(3100);
    assert.deepEqual(litCells(), [0]);
  });
});

describe("the boards' apps", (test) => {
  for (const name of Object.keys(BOARDS))
    test.both(`${name} counts on each display, on the pins that its page names`, (start) => {
      const board = start("", { wiring: `${ROOT}boards/${name}/wiring.json` });
      board.runFile(`${ROOT}boards/${name}/app.js`).advance(2500);
      assert.deepEqual(
        [board.ST7066U.lines[1].trim(), board.AiP16C22.isLit(0, 2), darkPixels(board) > 0],
        ["2", true, true],
      );
      const [, scl, sda] = /scl: (\w+), sda: (\w+)/.exec(readProjectFile(`boards/${name}/app.js`));
      const { rst } = JSON.parse(readProjectFile(`boards/${name}/wiring.json`)).displays[0];
      const page = readProjectFile(`boards/${name}/README.md`);
      assert.ok(page.includes(`| ${scl}, ${sda} |\n| RES of an ST7548 | ${rst} |`));
      const row = RegExp(`/${name}/README.md.* \\| ${scl} \\| ${sda} \\| ${rst} \\|`);
      assert.match(readProjectFile("docs/boards.md"), row);
    });

  test("are what the wiring diagrams show", () => {
    for (const [name, svg] of Object.entries(DIAGRAMS))
      assert.equal(readProjectFile(`docs/wiring/${name}.svg`), svg, "run npm run pictures");
    assert.match(DIAGRAMS.st7548, /3V to VDD; D1 to SCL; D2 to SDA; D30 to RES; GND to GND/);
  });

  test.both("go on with the displays that are there", (start) => {
    const board = start("", only({ controller: "ST7066U" }))
      .runFile(`${ROOT}boards/pico/app.js`)
      .advance(1100);
    assert.deepEqual(
      [board.ST7066U.text, board.console.map((line) => line.split(":")[0])],
      ["Pico\n1", ["No ST7548", "No AiP16C22"]],
    );
  });
});
