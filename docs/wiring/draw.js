// Draws a board, a display and the wires between them, each wire on a row of its own.

/**
 * @typedef {{ kind: keyof typeof COLORS, from: string, to: string, pullUp?: string }} Wire
 * @typedef {object} Diagram
 * @property {string} board
 * @property {string} display
 * @property {string} voltage the display's
 * @property {string} [shifter] the kind of level shifter, where the display runs on 5 V
 * @property {Wire[]} wires the supply first, and ground last
 * @property {string[]} notes
 */

const COLORS = {
  power: "#c62828",
  ground: "#222222",
  clock: "#9a6a00",
  data: "#1565c0",
  reset: "#2e7d32",
};
const FIVE_VOLTS = "#e65100";
const [WIDTH, MARGIN, BOX, TOP, FIRST_ROW, ROW] = [720, 20, 150, 20, 110, 44];
const [LEFT, MIDDLE, RIGHT] = [MARGIN + BOX, WIDTH / 2, WIDTH - MARGIN - BOX];

/** @param {number} index */
const rowAt = (index) => FIRST_ROW + ROW * index;

/** @param {number} x @param {number} y @param {string} words @param {string} [more] attributes */
const text = (x, y, words, anchor = "middle", more = "") =>
  `<text x="${x}" y="${y + 5}" text-anchor="${anchor}"${more}>${words}</text>`;

/** @param {string} path @param {string} color */
const line = (path, color) => `<path d="${path}" stroke="${color}" stroke-width="3" fill="none"/>`;

/** @param {number} x @param {number} y @param {string} color */
const joint = (x, y, color) => `<circle cx="${x}" cy="${y}" r="5" fill="${color}"/>`;

/** @param {number} x its middle @param {number} bottom @param {string} title @param {string} detail */
const box = (x, bottom, title, detail) => [
  `<rect x="${x - BOX / 2}" y="${TOP}" width="${BOX}" height="${bottom - TOP}" rx="8" fill="#f5f5f5" stroke="#555"/>`,
  text(x, TOP + 22, title, "middle", ' font-weight="bold" font-size="13"'),
  text(x, TOP + 44, detail),
];

/** A resistor from the supply's row down to a wire's. @param {Wire} wire @param {number} index */
function pullUp({ kind, pullUp: ohms }, index) {
  if (!ohms) return [];
  const [x, top] = [LEFT + 120 * index, rowAt(0)];
  return [
    line(`M${x} ${top}V${rowAt(index)}`, COLORS[kind]),
    `<rect x="${x - 6}" y="${top + 10}" width="12" height="24" fill="#fff" stroke="#222" stroke-width="2"/>`,
    text(x + 12, top + 22, ohms, "start"),
    joint(x, top, COLORS.power),
    joint(x, rowAt(index), COLORS[kind]),
  ];
}

/** The level shifter, and the 5 V supply behind it. @param {string} kind @param {Wire[]} wires */
function shifterPart(kind, wires) {
  const [first, last] = [rowAt(0), rowAt(wires.length - 1)];
  const [low, high] = [MIDDLE - BOX / 2, MIDDLE + BOX / 2];
  const supply = (high + RIGHT) / 2;
  const pins = wires.flatMap(({ kind }, index) => {
    const number = kind === "power" ? "" : index;
    const names = kind === "ground" ? ["GND", "GND"] : [`LV${number}`, `HV${number}`];
    return [
      text(low + 10, rowAt(index), names[0], "start"),
      text(high - 10, rowAt(index), names[1], "end"),
    ];
  });
  return [
    line(`M${high} ${first}H${RIGHT}M${supply} ${first}v-40`, FIVE_VOLTS),
    joint(supply, first, FIVE_VOLTS),
    text(supply, first - 54, "5 V supply, +"),
    line(`M${supply} ${last}v30`, COLORS.ground),
    joint(supply, last, COLORS.ground),
    text(supply, last + 42, "5 V supply, −"),
    ...box(MIDDLE, last + 24, "Level shifter", kind),
    ...pins,
  ];
}

/** @param {Diagram} diagram */
export function drawDiagram({ board, display, voltage, shifter, wires, notes }) {
  const bottom = rowAt(wires.length - 1) + 24;
  const firstNote = bottom + (shifter ? 60 : 30);
  const height = firstNote + 22 * notes.length;
  const fiveVoltSide = `<rect x="${MIDDLE}" width="${MIDDLE}" height="${bottom + 36}" fill="#fff0e0"/>`;
  const parts = [
    `<title>${board} to ${display}: ${wires.map(({ from, to }) => `${from} to ${to}`).join("; ")}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    ...(shifter ? [fiveVoltSide] : []),
    ...box(LEFT - BOX / 2, bottom, board, "3.3 V at most"),
    ...box(RIGHT + BOX / 2, bottom, display, voltage),
    ...wires.flatMap(({ kind, from, to }, index) => [
      line(`M${LEFT} ${rowAt(index)}H${RIGHT}`, COLORS[kind]),
      text(LEFT - 10, rowAt(index), from, "end"),
      text(RIGHT + 10, rowAt(index), to, "start"),
    ]),
    ...wires.flatMap(pullUp),
    ...(shifter ? shifterPart(shifter, wires) : []),
    ...notes.map((note, index) => text(MARGIN, firstNote + 22 * index, note, "start")),
  ];
  const size = `width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}"`;
  const font = 'font-family="sans-serif" font-size="14" fill="#222"';
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font}>\n${parts.join("\n")}\n</svg>\n`;
}
