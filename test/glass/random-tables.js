import fc from "fast-check";
import { FORMATS, STYLES, writeTable } from "./write-table.js";

export const shuffled = (items) => fc.shuffledSubarray(items, { minLength: items.length });
export const upTo = (count) => [...Array(count).keys()];

/** Elements are `[digit, part]`, a mark's name, or "" for an unused cell. */
export const anyGlass = fc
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

export const anyLayout = (format) =>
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

/** The glass in that layout, and as a table in the chip's terms. */
export function tablesOf({ comCount, elements, segs, comsAt, comOrder }, layout) {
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
  return { pins, table, plain: plain.join("\n") };
}

const SEVEN = [..."ABCDEFG"];
/** Names that leave something open. Each list comes whole. */
const DOUBTFUL = [
  ..."P1 P2 P3 p1 P7 DOT DP1 DP2 DP3 DP0 DP12 1P 2. 2dp COL COL1 COL2 2: 2 2:00 .0 .00 H1".split(
    " ",
  ),
  ..."sign NEG minus - km/h **bat2** bat1 'P2' 12H 24H".split(" "),
]
  .map((name) => [name])
  .concat([
    ["DOT", "DOT"],
    ["DP-2", "DP-20", "DP-200"],
    ["bat0", "bat1"],
    SEVEN,
    SEVEN.map((stroke) => `${stroke}2`),
  ]);

/** A table of whole digits, with such names between them. */
export const anyNames = fc
  .record({
    field: fc.constantFrom("", "", "T"),
    count: fc.integer({ min: 1, max: 10 }),
    hasOtherField: fc.boolean(),
    doubtful: fc.subarray(DOUBTFUL, { maxLength: 9 }),
    firstCom: fc.nat(1),
    format: fc.constantFrom("commas", "semicolons", "tabs", "Markdown", "aligned left"),
  })
  .chain(({ field, count, hasOtherField, doubtful, firstCom, format }) => {
    const stems = [...upTo(count).map((n) => `${field}${n + 1}`), ...(hasOtherField ? ["A1"] : [])];
    const digits = stems.map((stem) => SEVEN.map((stroke) => stem + stroke));
    return shuffled([...digits, ...doubtful]).map((groups) => {
      const names = groups.flat();
      const rows = upTo(Math.ceil(names.length / 4)).map((seg) => [
        `SEG${seg}`,
        ...upTo(4).map((com) => names[4 * seg + com] ?? "NC"),
      ]);
      const header = ["SEG", ...upTo(4).map((com) => `COM${com + firstCom}`)];
      return FORMATS[format]([header, ...rows]).join("\n");
    });
  });
