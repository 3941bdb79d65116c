import assert from "node:assert/strict";
import fc from "fast-check";
import { describe } from "../support/suite.js";
import { exportsOf, moduleOf, readGlassTable, wiringOf } from "./support.js";
import { FORMATS, STYLES, writeTable } from "./write-table.js";

const shuffled = (items) => fc.shuffledSubarray(items, { minLength: items.length });
const upTo = (count) => [...Array(count).keys()];

/** Elements are `[digit, part]`, a mark's name, or "" for an unused cell. */
const anyGlass = fc
  .record({
    comCount: fc.integer({ min: 2, max: 4 }),
    digits: fc.array(fc.subarray(["dp", "col"]), { minLength: 2, maxLength: 5 }),
    hasHalf: fc.boolean(),
    marks: fc.subarray(["minus", "S1", "S2", "T1", "℃", "湿度", "%", "BAR0", "BAR1", "kWh"]),
  })
  .chain(({ comCount, digits, hasHalf, marks }) => {
    const elements = [
      ...(hasHalf ? [[1, "bc"]] : []),
      ...digits.flatMap((more, n) => [..."abcdefg", ...more].map((part) => [n + 2, part])),
      ...marks,
    ];
    const segCount = Math.ceil(elements.length / comCount);
    const spare = Array(segCount * comCount - elements.length).fill("");
    return fc.record({
      comCount: fc.constant(comCount),
      elements: shuffled([...elements, ...spare]),
      segs: fc.shuffledSubarray(upTo(44), { minLength: segCount, maxLength: segCount }),
      comsAt: fc.nat(segCount),
      comOrder: shuffled(upTo(comCount)),
    });
  });

const anyLayout = (format) =>
  fc
    .record({
      format: fc.constant(format),
      style: fc.constantFrom(...Object.values(STYLES)),
      labels: fc.constantFrom(["pin"], ["seg"], ["pin", "seg"], ["seg", "pin"]),
      comPins: fc.constantFrom("none", "header", "diagonal", "only diagonal"),
      firstCom: fc.nat(1),
      segPrefix: fc.constantFrom("SEG", "S"),
      corner: fc.constantFrom("", "PIN", "No.", "LCD pin"),
      unused: fc.constantFrom("", "-", "--", "NC", "N/A"),
      isTurned: fc.boolean(),
      isReversed: fc.boolean(),
      isSplit: fc.boolean(),
      countsDown: fc.boolean(),
    })
    // Pin numbers with no COM pins are a table in the chip's own terms, unless it has a COM4.
    .filter(
      ({ labels, comPins, firstCom }) =>
        comPins !== "none" || firstCom === 1 || labels.includes("seg"),
    );

function readsBack({ comCount, elements, segs, comsAt, comOrder }, layout) {
  fc.pre(layout.comPins !== "none" || layout.firstCom === 0 || comCount === 4);
  const lines = layout.labels.includes("seg") ? segs : upTo(segs.length);
  const pinsIn = (style) =>
    lines.map((seg, n) => ({
      seg,
      names: elements
        .slice(n * comCount, (n + 1) * comCount)
        .map((element) => (Array.isArray(element) ? style(...element) : element)),
    }));
  const pins = pinsIn(layout.style)
    .toSpliced(comsAt, 0, ...comOrder.map((com) => ({ com })))
    .map((pin, n) => ({ ...pin, number: n + 1 }));
  const table = writeTable(layout.countsDown ? pins.toReversed() : pins, comCount, layout);
  const plain = [
    ["SEG", ...upTo(comCount).map((com) => `COM${com}`)],
    ...pinsIn(STYLES.plain).map(({ seg, names }) => [seg, ...names]),
  ];

  const [read, right] = [table, plain.join("\n")].map((text) => exportsOf(moduleOf(text)));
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
  [`${HEADER},COM5\n${SEG_PINS}`, /row 1: COM5 is out of range/],
  [`${HEADER.replace("COM2", "C0M2")}\n${SEG_PINS}`, /row 1: "C0M2" is not a COM number/],
  [`PIN,5,6\n${BY_COM}\n,x,y`, /row 6: "x" has no COM at the start of its row/],
  [BY_COM, /the pins have no numbers; add a row headed PIN or SEG/],
  [
    [HEADER, ...upTo(45).map((n) => `${n + 1},m${n}_`)].join("\n"),
    /row 46: the glass has 45 segment pins/,
  ],
  ["PK\x03\x04\x14\0", /save it as CSV/],
];

describe("glass table layouts", (test) => {
  for (const format of Object.keys(FORMATS))
    test(`a random glass reads back from any layout, with ${format}`, () => {
      fc.assert(fc.property(anyGlass, anyLayout(format), readsBack), {
        seed: 13,
        numRuns: 40,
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
