import assert from "node:assert/strict";
import fc from "fast-check";
import { describe } from "../support/suite.js";
import { exportsOf, moduleOf, readGlassTable, wiringOf } from "./support.js";
import { anyGlass, anyLayout, tablesOf, upTo } from "./random-tables.js";
import { FORMATS } from "./write-table.js";

function readsBack(glass, layout) {
  const { pins, table, plain } = tablesOf(glass, layout);
  const [read, right] = [table, plain].map((text) => exportsOf(moduleOf(text)));
  assert.deepEqual(read.fields, right.fields, table);
  const marks = Object.entries(read.marks ?? {}).filter(
    ([name]) => !/^(DP\d|\d[.:P]|[A-G]\d|minus)$/.test(name),
  );
  assert.deepEqual(Object.fromEntries(marks), right.marks ?? {}, table);
  if (!layout.labels.includes("pin")) return;
  const wires = pins
    .filter(({ names }) => names || layout.comPins !== "none")
    .map(({ number, seg, com, names }) => [number, names ? `SEG${seg}` : `COM${com}`]);
  assert.deepEqual(wiringOf(readGlassTable(table).summary), Object.fromEntries(wires), table);
}

const COM_PINS = "1,COM1,,,\n2,,COM2,,\n3,,,COM3,\n4,,,,COM4";
const SEG_PINS = "5,1F,1G,1E,1D\n6,1A,1B,1C,bell";
const BY_COM = "COM1,1F,1A\nCOM2,1G,1B\nCOM3,1E,1C\nCOM4,1D,bell";
const HEADER = "PIN,COM1,COM2,COM3,COM4";

/** All are one glass. */
const LAYOUTS = {
  "no corner cell": "COM0,COM1,COM2,COM3\n0,1F,1G,1E,1D\n1,1A,1B,1C,bell",
  "no corner cell, turned": `S0,S1\n${BY_COM}`,
  "bare COM numbers": "SEG\\COM,1,2,3,4\n0,1F,1G,1E,1D\n1,1A,1B,1C,bell",
  backplanes: `Pad,BP0,BP1,BP2,BP3\n${SEG_PINS}`,
  "several header rows": `,Common,,,\nPin No.,COM 1,COM 2,COM 3,COM 4\n,1,2,3,4\n${SEG_PINS}`,
  "a row of the processor's pins": `MCU,P17,P16\nLCD,5,6\n${BY_COM}`,
  "COM labels at the right": "5,6,PIN\n1F,1A,COM1\n1G,1B,COM2\n1E,1C,COM3\n1D,bell,COM4",
  "blocks side by side": `${HEADER},${HEADER}\n1,COM1,,,,4,,,,COM4\n2,,COM2,,,5,1F,1G,1E,1D\n3,,,COM3,,6,1A,1B,1C,bell`,
  "a second block in another order": `${HEADER}\n5,1F,1G,1E,1D\nPIN,COM4,COM3,COM2,COM1\n6,bell,1C,1B,1A`,
  "COM pins between slashes": `${HEADER}\n1,COM1,/,/,/\n2,/,COM2,/,/\n3,X,X,COM3,X\n4,*,*,*,COM4\n${SEG_PINS}`,
  "COM pins that say only COM": `PIN,COM0,COM1,COM2,COM3\n${COM_PINS.replace(/COM\d/g, "COM")}\n${SEG_PINS}`,
  "COM pins under the chip's COMs": `PIN,COM0,COM1,COM2,COM3\n${COM_PINS}\n${SEG_PINS}`,
  "a pin with nothing on it": `${HEADER}\n3,1F,1G,1E,1D\n4,NC,NC,NC,NC\n6,1A,1B,1C,bell`,
  "a SEG column beside the pins":
    "Chip,Pin,COM0,COM1,COM2,COM3\nSEG1,8,1A,1B,1C,bell\nSEG0,9,1F,1G,1E,1D",
  "a SEG row above the pins": "IC,S0,S1\nCOM,5,6\nCOM0,1F,1A\nCOM1,1G,1B\nCOM2,1E,1C\nCOM3,1D,bell",
  "COM lines that the SEG column gives":
    "Pin,IC,COM4,COM3,COM2,COM1\n1,BP3,,,,COM1\n2,BP2,,,COM2,\n3,BP1,,COM3,,\n4,BP0,COM4,,,\n5,S0,1F,1G,1E,1D\n6,S1,1A,1B,1C,bell",
  "a whole README":
    "# Glass\n\nIt has 4 COMs, and a bell.\n\nPin | 5 | 6\n--|--|--\n**COM1** | 1F | 1A\n**COM2** | 1G | 1B\n**COM3** | 1E | 1C\n**COM4** | 1D | `bell`\n\nThat is all.",
  "a source comment":
    "/*\n *      | COM0 COM1 COM2 COM3\n * -----+--------------------\n * SEG0 | 1F   1G   1E   1D\n * SEG1 | 1A   1B   1C   bell\n */",
  "tabs in a source comment": `// A glass\n${`${HEADER}\n${SEG_PINS}`.replaceAll(",", "\t").replace(/^/gm, "// ")}`,
  "other tables on its page":
    "| Digit | Address |\n|-|-|\n| 1 | 0 |\n\nThe pins:\n\n| Pin | 5 | 6 |\n|-|-|-|\n| COM1 | 1F | 1A |\n| COM2 | 1G | 1B |\n| COM3 | 1E | 1C |\n| COM4 | 1D | bell |\n\n _1A_\n|    | and the bell\n|_1G_|",
  "bars between groups of cells":
    "PIN  | 5   6\nCOM1 | 1F  1A\nCOM2 | 1G  1B\nCOM3 | 1E  1C\nCOM4 | 1D  bell",
  "numbered notes below it": `${`PIN,5,6\n${BY_COM}`.replaceAll(",", " ")}\n\n1 Seen from the front`,
  "a filler of its own": `${HEADER}\n1,COM1,空,空,空\n2,空,空,空,空\n${SEG_PINS}`,
  "pin numbers under COM\\SEG": `COM\\SEG,COM1,COM2,COM3,COM4\n${COM_PINS}\nCOM\\SEG,COM1,COM2,COM3,COM4\n${SEG_PINS}`,
  "a PDF's text":
    "Table 3 2\nPIN COM1 COM2 COM3 COM4\n1 COM1\n2 COM2\n3 COM3\n4 COM4\n5 1F 1G 1E 1D\n6 1A 1B 1C bell\nSee the drawing",
  "full-width signs": `PIN,5,6\n${BY_COM}`.replace(/[\dA-Z,]/g, (sign) =>
    String.fromCharCode(sign.charCodeAt(0) + 0xfee0),
  ),
  "HTML tags": `<table>\n${`PIN,5,6\n${BY_COM}`.replace(/.+/g, (row) => `<tr>\n${row.replace(/([^,]+),?/g, '  <td align="center"><b>$1</b></td>\n')}</tr>`)}\n</table>`,
  "merged cells in HTML":
    '<table><tr><th rowspan="2">Pin<th colspan=4>Common<tr><th>COM1<th>COM2<th>COM3<th>COM4' +
    `${SEG_PINS.replace(/^/gm, "<tr><td>").replaceAll(",", "<td>")}</table>`,
  "an HTML table before it": `<table><tr><td>Size</td></tr></table>\n\n${`PIN,5,6\n${BY_COM}`.replaceAll(",", "|")}`,
  "dots for its COM pins": `${HEADER}\n${COM_PINS.replace(/COM\d/g, "●")}\n${SEG_PINS}`,
  "numbers before COM": `${HEADER}\n${COM_PINS}\n${SEG_PINS}`.replace(/COM(\d)/g, "$1COM"),
  "ports and bits beside its lines":
    ",COM0 (D0),COM1 (D1),COM2 (D2),COM3 (D3)\nPA5/SEG0,1F,1G,1E,1D\nSEG1 (P1.4),1A,1B,1C,bell",
  "headings of several words in a PDF's text":
    "LCD pin name LCD pin COM0 COM1 COM2 COM3\nSEG0 9 1F 1G 1E 1D\nSEG1 8 1A 1B 1C bell",
  "the processor's pins and only the diagonal":
    "P10  1  COM1\nP11  2        COM2\nP12  3              COM3\nP13  4                    COM4\n" +
    "P14  5  1F    1G    1E    1D\nP15  6  1A    1B    1C    bell",
  "tabs that align its rows but not its header":
    "\tSEG0\tSEG1\nCOM1\t\t1F\t\t1A\nCOM2\t\t1G\t\t1B\nCOM3\t\t1E\t\t1C\nCOM4\t\t1D\t\tbell",
  "more tabs before its header than before its cells":
    `\t\t\t${HEADER.slice(4)}\n${SEG_PINS.replace(/^\d/gm, "$&,")}`.replaceAll(",", "\t"),
  "comments in cells of their own": `${HEADER},// top view\n5,1F,1G,1E,1D,# left, then right\n// a note\n6,1A,1B,1C,bell,//,`,
  "comments after its rows":
    "SEG COM0 COM1 COM2 COM3 // top view\n0 1F 1G 1E 1D // COM0 = top\n  // the right half\n1 1A 1B 1C bell ; an icon",
  "commas in its comments": `${HEADER}\n5,1F,1G,1E,1D // left, then 1A\n6,1A,1B,1C,bell`,
  "comments after its bars": `${HEADER}\n${SEG_PINS}`
    .replaceAll(",", "|")
    .replace(/.+/g, "|$&| // a note"),
  "remarks under no heading":
    "      COM0 COM1 COM2 COM3\nSEG0  1F   1G   1E   1D    \\ byte 0\nSEG1  1A   1B   1C   bell  /",
  "labels of several words":
    "LINE      COM0 COM1 COM2 COM3\nLCD SEG0  1F   1G   1E   1D\nLCD SEG1  1A   1B   1C   bell",
  "addresses before its lines":
    "RAM,COM0,COM1,COM2,COM3\n0x00 (SEG0),1F,1G,1E,1D\n0x01 (SEG1),1A,1B,1C,bell",
  "markup in its cells":
    "Pin|5|6\n-|-|-\nCOM1|<b>1F</b>|**1**A\nCOM2|_1G_|1<sub>B</sub>\nCOM3|<b>1E|1C[^1]\nCOM4|&#49;D|[bell](bell.png)",
  "markup in a CSV": `${HEADER}\n5,<b>1F</b>,**1G**,\`1E\`,1D\n6,1A,1B,1C,<i>bell</i>`,
  "a legend for unused": `NC = not connected\n${HEADER}\n1,COM1,NC,NC,NC\n${SEG_PINS}`,
  "words for unused": `${HEADER}\n3,No connection,,,\n4,unused,(NC),not used,\n${SEG_PINS}`,
  "spaces in its labels":
    "       Pin 5  Pin 6\nCOM 1  1F     1A\nCOM 2  1G     1B\nCOM 3  1E     1C\nCOM 4  1D     bell",
};

const MISTAKES = [
  [
    "PIN 1 2 3 4\nCOM1 COM1 1F 1A\nCOM2 1G 1B COM2",
    /row 2: its 4 cells do not line up .* write - in each empty cell/,
  ],
  [`${HEADER}\n${SEG_PINS}\n6,a,b,c,d`, /row 4: pin 6 is listed twice/],
  [`${HEADER}\n${SEG_PINS}\n7x,a,b,c,d`, /row 4: "7x" is not a pin number/],
  [`${HEADER}\n${SEG_PINS}\n,a,b,c,d`, /row 4: "a" has no pin number/],
  [
    `${HEADER}\n${SEG_PINS}\n7,a,b,c,1B,1C`,
    /row 4: "1C" has no COM above it; a cell that holds a comma needs quotes/,
  ],
  [`${HEADER},COM5\n${SEG_PINS}`, /row 1: the glass has 5 COMs/],
  [`${HEADER.replace("COM2", "C0M2")}\n${SEG_PINS}`, /row 1: "C0M2" is not a COM number/],
  [`PIN,5,6\n${BY_COM}\n,x,y`, /row 6: "x" has no COM at the start of its row/],
  [BY_COM, /the pins have no numbers; add a row headed PIN or SEG/],
  [
    [HEADER, ...upTo(45).map((n) => `${n + 1},m${n}_`)].join("\n"),
    /row 46: the glass has 45 segment pins/,
  ],
  ["PIN,Front,COM2,COM3,COM4\n5,1F,1G,1E,1D\n6,1A,1B,1C,bell", /row 2: "1F" stands under "Front"/],
  [
    "Pin\tFunction\n1\t1F,1G,1E\n2\t1A,1B,1C,1D\n3\t2F,2G\n5\tCOM2\n6\tCOM1".replace(/^/gm, ";P\t"),
    /no header row/,
  ],
  ["\n", /the table is empty/],
  ["0  1E  1G  1F\n1  1D  1C  1B", /no header row.*: the text names no COM/],
  ["PK\x03\x04\x14\0", /save it as CSV/],
];

describe("glass table layouts", (test) => {
  for (const format of Object.keys(FORMATS))
    test(`a random glass reads back from any layout, with ${format}`, () => {
      fc.assert(fc.property(anyGlass, anyLayout(format), readsBack), {
        seed: 13,
        numRuns: 30,
      });
    });

  for (const [name, table] of Object.entries(LAYOUTS))
    test(`reads a table with ${name}`, () => {
      assert.deepEqual(exportsOf(moduleOf(table)), {
        fields: { "": { digits: [[4, 5, 6, 3, 2, 0, 1]] } },
        marks: { bell: 7 },
      });
    });

  test("finds the empty cells of aligned text, however wide its letters", () => {
    for (const gap of ["  ", "    "]) {
      const table = `PIN   1     2     3     4     5\nCOM0  湿度${gap}温度${gap}电池${gap}      LOW BAT\nCOM1        a           b`;
      assert.deepEqual(exportsOf(moduleOf(table)).marks, {
        湿度: 0,
        温度: 4,
        电池: 8,
        "LOW BAT": 16,
        a: 5,
        b: 13,
      });
    }
  });

  test("keeps COM1 for the chip's COM1 only without COM pins or a COM4, and says so", () => {
    const table = "SEG,COM1,COM2\n0,a,b";
    assert.deepEqual(exportsOf(moduleOf(table)).marks, { a: 1, b: 2 });
    assert.match(readGlassTable(table).warnings[0], /COM1 is taken as the chip's COM1/);
    assert.deepEqual(exportsOf(moduleOf(`${table}\n1,COM1,\n2,,COM2`)).marks, { a: 0, b: 1 });
  });

  test("puts back the COM pins of a PDF's text in order, and says so", () => {
    const { summary, warnings } = readGlassTable("PIN 1 2 3 4\nCOM1 a COM1 b\nCOM2 c COM2 d");
    assert.deepEqual(wiringOf(summary), { 1: "SEG0", 2: "COM0", 3: "COM1", 4: "SEG1" });
    assert.match(warnings[0], /empty cells are lost.* COM1 on 2, COM2 on 3/);
  });

  test("doubts SEG numbers that the COM pins have too", () => {
    const table = `SEG,COM1,COM2,COM3,COM4\n${COM_PINS}\n${SEG_PINS}`;
    assert.deepEqual(exportsOf(moduleOf(table)).marks, { bell: 27 });
    assert.match(readGlassTable(table).warnings[0], /taken as SEG lines.* head them PIN/);
  });

  test("says what it leaves out", () => {
    const { summary, warnings } = readGlassTable(
      `${HEADER},Addr\n,D0,D1,D2,D3\n5,a,b,c,d,00H\n6,NC`,
    );
    assert.match(summary, /Not read: Addr\n[^]*pin 6 -> nothing/);
    assert.deepEqual(warnings, ['row 2: "D0" belongs to no pin, and is left out']);
  });

  test("names the row and the cause of a mistake", () => {
    for (const [table, message] of MISTAKES) assert.throws(() => moduleOf(table), message);
  });
});
